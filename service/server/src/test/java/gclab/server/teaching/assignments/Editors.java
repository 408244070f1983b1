package gclab.server.teaching.assignments;

import gclab.server.platform.form.Form;
import gclab.server.teaching.assignments.AssignedExercises.Validated;
import gclab.server.teaching.assignments.AssignmentRequest.ExerciseRequest;
import java.time.Clock;
import java.util.Optional;

/** For tests that have no database and no workers. */
public final class Editors {
    private Editors() {}

    /** It can only check an assignment, and takes every exercise's text for sound. */
    public static AssignmentEditor checkingSettings() {
        ExerciseValidator trusting = new ExerciseValidator(null, null) {
            @Override
            public Optional<Validated> validate(Form form, String path, ExerciseRequest request) {
                double points = Points.read(form, path + "points", request == null ? null : request.points(), 1);
                return Optional.of(new Validated("Exercise", points, null, "title: Exercise"));
            }
        };
        return new AssignmentEditor(null, null, trusting, null, null, null, null, null, null, Clock.systemUTC());
    }
}
