package gclab.server.teaching.submissions;

import gclab.engine.fault.BadInput;
import gclab.engine.fault.Fault;
import gclab.server.platform.form.Form;
import gclab.server.platform.http.Rate;
import gclab.server.platform.http.RateLimits;
import gclab.server.platform.problem.Refusal;
import gclab.server.teaching.courses.Seat;
import gclab.server.teaching.submissions.Receipts.Receipt;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** A student's drafts and hand-ins. */
@Tag(name = "Handing in")
@RestController
@RequestMapping("/api/v1/courses/{courseId}/assignments/{assignmentId}/exercises/{exerciseId}")
class HandInController {
    // An allowance of its own, so that no amount of play in the playground can use it up.
    private static final Rate HAND_INS = new Rate("hand-ins", 60, 60, Duration.ofMinutes(1));
    private static final int MAX_ANSWERS = 100_000;
    private static final String VARIANT =
            "The variantNumber of the work that you answered. It is refused if you have a newer one.";

    private final StudentAccess access;
    private final Drafts drafts;
    private final VariantSeeds seeds;
    private final HandIns handIns;
    private final Receipts receipts;
    private final RateLimits rateLimits;

    record DraftRequest(
            @Nullable JsonNode answers,

            @Schema(description = "The version you last saw, 0 at first; leave it out to overwrite") @Nullable
            Integer version,

            @Schema(description = VARIANT) @Nullable Integer variant) {}

    record SavedDraft(int version, Instant savedAt) {}

    record HandIn(
            @Nullable JsonNode answers,

            @Schema(description = "Any text, new for each hand-in and the same for its retries") @Nullable
            String key,

            @Schema(description = VARIANT) @Nullable Integer variant) {}

    HandInController(
            StudentAccess access,
            Drafts drafts,
            VariantSeeds seeds,
            HandIns handIns,
            Receipts receipts,
            RateLimits rateLimits) {
        this.access = access;
        this.drafts = drafts;
        this.seeds = seeds;
        this.handIns = handIns;
        this.receipts = receipts;
        this.rateLimits = rateLimits;
    }

    @Operation(summary = "Save a draft")
    @PutMapping("/draft")
    SavedDraft saveDraft(
            @RequestAttribute Seat seat,
            @PathVariable UUID assignmentId,
            @PathVariable UUID exerciseId,
            @RequestBody DraftRequest draft,
            @RequestAttribute(Turnstile.TURN) Turnstile.Turn turn) {
        StudentAccess.Visit visit = access.open(seat, assignmentId, exerciseId, turn.arrivedAt);
        if (visit.rules().isClosed(visit.now())) {
            throw HandIns.closed(visit.rules());
        }
        int variant = seeds.current(exerciseId, seat.memberId()).number();
        HandIns.requireCurrent(draft.variant(), variant);
        int version = drafts.save(
                        exerciseId, seat.memberId(), variant, canonical(draft.answers()), draft.version(), visit.now())
                .orElseThrow(() -> new Refusal(HttpStatus.CONFLICT, "Another tab or device has saved this draft since.")
                        .with("code", "draft-changed"));
        return new SavedDraft(version, visit.now());
    }

    @Operation(summary = "Hand in your answers to an exercise")
    @ApiResponse(responseCode = "201", description = "The receipt")
    @ApiResponse(
            responseCode = "200",
            description = "The earlier receipt, for a repeated key or the same answers as last time")
    @PostMapping("/submissions")
    ResponseEntity<Receipt> handIn(
            @RequestAttribute Seat seat,
            @PathVariable UUID assignmentId,
            @PathVariable UUID exerciseId,
            @Parameter(description = "Wait up to 10 s for the grade") @RequestParam(defaultValue = "false")
                    boolean wait,
            @RequestBody HandIn handIn,
            @RequestAttribute(Turnstile.TURN) Turnstile.Turn turn,
            HttpServletRequest request)
            throws InterruptedException {
        StudentAccess.Visit visit = access.open(seat, assignmentId, exerciseId, turn.arrivedAt);
        rateLimits.admit(HAND_INS, request);
        Form form = new Form();
        String key = handIn.key() == null ? null : form.line("key", handIn.key(), Form.NAME_LENGTH);
        form.finish();
        HandIns.Received received = handIns.receive(
                visit.rules(),
                visit.item(),
                seat.memberId(),
                new HandIns.Sent(canonical(handIn.answers()), key, handIn.variant()),
                visit.now());
        Submission submission = received.submission();
        if (wait) {
            turn.close();
            submission = handIns.awaitGrade(submission);
        }
        return ResponseEntity.status(received.repeat() ? HttpStatus.OK : HttpStatus.CREATED)
                .body(receipts.show(seat, visit.rules(), visit.item(), submission));
    }

    /** With the questions in one order, so that the same answers have the same digest. */
    private static String canonical(@Nullable JsonNode answers) {
        if (answers == null || !answers.isObject()) {
            throw new BadInput(
                    List.of(Fault.at("/answers", "\"answers\" must be an object from question id to answer.")));
        }
        Map<String, JsonNode> sorted = new TreeMap<>();
        answers.forEachEntry(sorted::put);
        String text = JsonNodeFactory.instance.objectNode().setAll(sorted).toString();
        if (text.length() > MAX_ANSWERS) {
            throw Refusal.pastLimit(
                    HttpStatus.CONTENT_TOO_LARGE, "answers", "Answers may have " + MAX_ANSWERS + " characters in all.");
        }
        return text;
    }
}
