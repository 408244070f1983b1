package gclab.server.teaching.submissions;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Notes when a draft or a hand-in arrived, and lets a few in at a time. Hundreds at once would each be slower, and would
 * take the database's connections and the processors from grading and from everybody else.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 11)
class Turnstile extends OncePerRequestFilter {
    /** The request attribute that holds the {@link Turn}. */
    static final String TURN = "turn";

    /** Nobody is refused: after this long, those inside are taken to be stuck, and one goes in beside them. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(1);

    private final Semaphore places = new Semaphore(4 * Runtime.getRuntime().availableProcessors(), true);
    private final Clock clock;

    final class Turn implements AutoCloseable {
        /** A deadline is judged by this, so that waiting costs the student nothing. */
        final Instant arrivedAt = clock.instant();

        private boolean holdsPlace;

        private void await() {
            try {
                holdsPlace = places.tryAcquire(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS);
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
            }
        }

        /** A request that goes on to wait for something else ends its turn first. */
        @Override
        public void close() {
            if (holdsPlace) {
                holdsPlace = false;
                places.release();
            }
        }
    }

    Turnstile(Clock clock) {
        this.clock = clock;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        String path = request.getServletPath();
        return !(request.getMethod().equals("POST") && path.endsWith("/submissions"))
                && !(request.getMethod().equals("PUT") && path.endsWith("/draft"));
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try (Turn turn = new Turn()) {
            turn.await();
            request.setAttribute(TURN, turn);
            chain.doFilter(request, response);
        }
    }
}
