package gclab.server.teaching.assignments;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Whose rows a query is about.
 *
 * @param ids null for the whole class
 */
record Students(@Nullable List<UUID> ids) {
    static final Students ALL = new Students(null);

    static Students one(UUID member) {
        return new Students(List.of(member));
    }

    /** The end of a WHERE clause. PostgreSQL keeps its plan for one student, where it would plan anew for an array. */
    String condition() {
        return ids == null ? "" : ids.size() == 1 ? " AND member_id = ?" : " AND member_id = ANY (?)";
    }

    /** The parameters of a query that has one of its own before the condition. */
    List<Object> after(Object first) {
        return ids == null ? List.of(first) : List.of(first, ids.size() == 1 ? ids.get(0) : ids.toArray(UUID[]::new));
    }
}
