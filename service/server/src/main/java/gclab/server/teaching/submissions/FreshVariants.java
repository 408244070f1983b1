package gclab.server.teaching.submissions;

import gclab.server.identity.accounts.Secrets;
import gclab.server.teaching.exercises.Exercises;
import gclab.server.teaching.exercises.Seeds;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Finds the variant that follows a graded attempt, where an assignment gives a fresh one each time. */
@Component
class FreshVariants {
    private static final int DRAWS = 12;

    private final Exercises exercises;
    private final VariantSeeds seeds;

    /** The seed of the new variant, and the digest of the one that it replaces. */
    record Replacement(String answeredDigest, String seed) {}

    FreshVariants(Exercises exercises, VariantSeeds seeds) {
        this.exercises = exercises;
        this.seeds = seeds;
    }

    /**
     * Empty if the exercise has no variant that this student has yet to see. They then keep the one that they have, and
     * its feedback stays guarded, since full feedback on a variant that comes back would give its key away.
     */
    Optional<Replacement> after(Submission answered, String itsSeed, String source) {
        Optional<String> answeredDigest = digest(source, itsSeed);
        if (answeredDigest.isEmpty()) {
            return Optional.empty();
        }
        Set<String> seen = new HashSet<>(seeds.pastDigests(answered.itemId(), answered.memberId()));
        seen.add(answeredDigest.get());
        return Stream.generate(Seeds::secret)
                .limit(DRAWS)
                .filter(seed -> digest(source, seed)
                        .filter(digest -> !seen.contains(digest))
                        .isPresent())
                .findFirst()
                .map(seed -> new Replacement(answeredDigest.get(), seed));
    }

    private Optional<String> digest(String source, String seed) {
        return exercises.viewIfSound(source, seed).map(view -> Secrets.sha256(view.toString()));
    }
}
