package gclab.server.lti.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.springframework.test.util.ReflectionTestUtils.invokeMethod;

import gclab.server.FuzzInputs;
import gclab.server.lti.contexts.Participant;
import gclab.server.lti.platforms.Answer;
import gclab.server.lti.platforms.CallFailed;
import gclab.server.lti.platforms.DynamicRegistration;
import gclab.server.lti.platforms.Fields;
import gclab.server.lti.platforms.Platform;
import gclab.server.lti.platforms.PlatformKeys;
import gclab.server.lti.platforms.Urls;
import java.io.IOException;
import java.lang.reflect.UndeclaredThrowableException;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Jazzer's target for what a course system sends, and a test of the inputs that it starts from and has found. */
public class LtiFuzzTest {
    private static final String LMS = "https://lms.example";
    private static final Platform PLATFORM =
            new Platform(new UUID(0, 1), "LMS", LMS, "gclab", List.of("1"), LMS, LMS, LMS, null, List.of());

    /** The readers are called by name, because their public callers would open connections. */
    public static void fuzzerTestOneInput(byte[] input) throws ClassNotFoundException {
        String text = FuzzInputs.text(input);
        JsonNode json = Fields.json(text.getBytes(UTF_8));
        try {
            switch (FuzzInputs.reader(input)) {
                case 'c' -> configuration(json);
                case 'h' -> headers(text);
                case 'k' -> invokeMethod(PlatformKeys.class, "signingKey", json);
                case 'm' -> message(json);
                case 'r' -> roster(json);
                case 'u' -> url(text);
                default -> {}
            }
        } catch (LaunchFailure refusal) {
            assertThat(refusal.reason()).isNotBlank().doesNotContain("\0");
        } catch (UndeclaredThrowableException refusal) {
            assertThat(refusal.getCause())
                    .isInstanceOf(CallFailed.class)
                    .message()
                    .doesNotContain("\0");
        }
    }

    private static void configuration(JsonNode json) {
        Platform platform = invokeMethod(
                DynamicRegistration.class,
                "platform",
                json,
                Fields.text(json.path("client_id")),
                Fields.texts(json.path("deployment_id")),
                List.of(LMS));
        assertThat(Urls.isAt(platform.jwksUrl(), platform.allOrigins())).isTrue();
        assertStorable(platform);
    }

    private static void headers(String value) {
        HttpHeaders headers =
                HttpHeaders.of(Map.of("Link", List.of(value), "Retry-After", List.of(value)), (name, any) -> true);
        Answer answer = new Answer(URI.create(LMS + "/members?page=1"), 200, headers, "");
        assertThat(answer.retryAfter()).isBetween(Duration.ZERO, Duration.ofHours(1));
        invokeMethod(answer, "nextPage");
        url(invokeMethod(answer, "resolve", value));
    }

    private static void message(JsonNode claims) {
        invokeMethod(IdTokens.class, "checkAudience", PLATFORM, claims);
        invokeMethod(new IdTokens(null, Clock.systemUTC()), "checkTimes", PLATFORM, claims);
        Message message = Message.read(PLATFORM, claims);
        assertStorable(List.of(message.context(), message.lineItem(), message.custom(DeepLinks.ASSIGNMENT)));
        message.participant().ifPresent(LtiFuzzTest::participant);
    }

    private static void roster(JsonNode page) throws ClassNotFoundException {
        Map<String, Participant> people = new HashMap<>();
        invokeMethod(Class.forName("gclab.server.lti.contexts.RosterReader"), "add", page, people);
        people.values().forEach(LtiFuzzTest::participant);
    }

    private static void participant(Participant person) {
        String login = invokeMethod(person, "login");
        assertThat(login).isNotBlank();
        assertStorable(person);
    }

    /** An address that has an origin may be called, so the HTTP client must take it. Nothing is sent here. */
    private static void url(String text) {
        Urls.origin(text).ifPresent(origin -> {
            assertThat(Urls.origin(origin)).contains(origin);
            assertThat(HttpRequest.newBuilder(URI.create(text)).build().uri()).hasToString(text);
        });
        assertThat(Urls.decode(Urls.encode(Urls.decode(text)))).isEqualTo(Urls.decode(text));
    }

    /** PostgreSQL's text cannot hold a NUL. */
    private static void assertStorable(Object read) {
        assertThat(read.toString()).doesNotContain("\0");
    }

    static List<Path> inputs() throws IOException {
        return FuzzInputs.in("fuzz/lti");
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void isReadOrRefused(Path file) throws IOException {
        for (byte[] input : FuzzInputs.withOddValues(file)) {
            assertThatCode(() -> fuzzerTestOneInput(input))
                    .as(FuzzInputs.text(input))
                    .doesNotThrowAnyException();
        }
    }
}
