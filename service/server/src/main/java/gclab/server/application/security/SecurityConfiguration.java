package gclab.server.application.security;

import gclab.server.identity.accounts.ApiTokens;
import gclab.server.identity.accounts.Sessions;
import gclab.server.identity.signin.IdentityFilter;
import gclab.server.identity.signin.UniversitySignIn;
import gclab.server.platform.problem.ProblemWriter;
import gclab.server.platform.problem.Refusal;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.authentication.session.NullAuthenticatedSessionStrategy;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfException;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.csrf.CsrfTokenRequestHandler;
import org.springframework.security.web.csrf.XorCsrfTokenRequestAttributeHandler;
import org.springframework.security.web.savedrequest.NullRequestCache;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;

@Configuration
class SecurityConfiguration {
    private final ProblemWriter problems;

    SecurityConfiguration(ProblemWriter problems) {
        this.problems = problems;
    }

    @Bean
    SecurityFilterChain filterChain(
            HttpSecurity http, RouteGuard guard, ApiTokens tokens, Sessions sessions, UniversitySignIn university) {
        http.authorizeHttpRequests(routes -> {
            routes.dispatcherTypeMatchers(DispatcherType.ASYNC, DispatcherType.ERROR, DispatcherType.FORWARD)
                    .permitAll();
            RouteRules.all()
                    .forEach(rule -> routes.requestMatchers(matcher(rule)).access(guard.enforcing(rule.access())));
            routes.anyRequest().denyAll();
        });
        http.addFilterBefore(new IdentityFilter(tokens, sessions, problems), AnonymousAuthenticationFilter.class);
        http.securityContext(
                context -> context.securityContextRepository(new RequestAttributeSecurityContextRepository()));
        http.requestCache(cache -> cache.requestCache(new NullRequestCache()));
        http.logout(AbstractHttpConfigurer::disable);
        http.csrf(csrf -> csrf.csrfTokenRepository(csrfCookie())
                .csrfTokenRequestHandler(new HeaderOnly())
                // The token outlasts a sign-in, so that other tabs can go on saving drafts.
                .sessionAuthenticationStrategy(new NullAuthenticatedSessionStrategy())
                .requireCsrfProtectionMatcher(needsCsrfToken()));
        // Framing is ruled by the content security policy, which lets other sites embed the player.
        http.headers(headers -> headers.frameOptions(frames -> frames.disable())
                .httpStrictTransportSecurity(hsts -> hsts.includeSubDomains(false)));
        http.exceptionHandling(
                errors -> errors.authenticationEntryPoint(this::refuse).accessDeniedHandler(this::refuse));
        university.configure(http);
        return http.build();
    }

    /** Nothing reads them, and each would wrap every filter of every request. */
    @Bean
    static SecurityObservationSettings noObservations() {
        return SecurityObservationSettings.noObservations();
    }

    private void refuse(HttpServletRequest request, HttpServletResponse response, RuntimeException cause)
            throws IOException {
        Refusal refusal;
        if (cause instanceof CsrfException) {
            boolean signedOut = request.getSession(false) == null && !opensSession(request);
            refusal = signedOut
                    ? new Refusal(HttpStatus.UNAUTHORIZED, "Sign in first, or send an API token.")
                    : new Refusal(
                                    HttpStatus.FORBIDDEN,
                                    "Send the csrfToken of GET /api/v1/session as the header X-XSRF-TOKEN, with its cookie.")
                            .with("code", "csrf");
        } else if (request.getAttribute(RouteGuard.REFUSAL) instanceof Refusal reasoned) {
            refusal = reasoned;
        } else {
            refusal =
                    Refusal.notFound("There is no route " + request.getMethod() + " " + request.getRequestURI() + ".");
        }
        if (refusal.status().value() == HttpStatus.UNAUTHORIZED.value()) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        }
        problems.send(response, refusal);
    }

    /** A forged request gains nothing on a route that is open to all, unless that route signs somebody in. */
    private static RequestMatcher needsCsrfToken() {
        List<RouteRules.Rule> rules = RouteRules.all();
        List<RequestMatcher> routes =
                rules.stream().map(SecurityConfiguration::matcher).toList();
        RequestMatcher guarded = request -> IntStream.range(0, rules.size())
                .filter(index -> routes.get(index).matches(request))
                .limit(1) // The first rule that fits is the one that is enforced.
                .mapToObj(index -> rules.get(index).access())
                .anyMatch(access -> access != Access.PLAYGROUND && access != Access.ANYONE);
        return request -> CsrfFilter.DEFAULT_CSRF_MATCHER.matches(request)
                && IdentityFilter.bearerToken(request) == null
                && (opensSession(request) || guarded.matches(request));
    }

    private static boolean opensSession(HttpServletRequest request) {
        return request.getServletPath().equals("/api/v1/session")
                || request.getServletPath().equals("/api/v1/links/accept");
    }

    private static RequestMatcher matcher(RouteRules.Rule rule) {
        return PathPatternRequestMatcher.pathPattern(rule.method(), rule.path());
    }

    /** In a cookie, so that a visitor who has not signed in costs no row in the database. */
    private static CookieCsrfTokenRepository csrfCookie() {
        CookieCsrfTokenRepository repository = new CookieCsrfTokenRepository();
        repository.setCookieName("gclab-csrf");
        repository.setCookieCustomizer(cookie -> cookie.sameSite("Lax"));
        return repository;
    }

    /** A site on a sibling host of the university can plant a cookie and post a form, but it cannot set a header. */
    private static final class HeaderOnly implements CsrfTokenRequestHandler {
        private final CsrfTokenRequestHandler masking = new XorCsrfTokenRequestAttributeHandler();

        @Override
        public void handle(HttpServletRequest request, HttpServletResponse response, Supplier<CsrfToken> token) {
            masking.handle(request, response, token);
        }

        @Override
        public @Nullable String resolveCsrfTokenValue(HttpServletRequest request, CsrfToken token) {
            return request.getHeader(token.getHeaderName()) == null
                    ? null
                    : masking.resolveCsrfTokenValue(request, token);
        }
    }
}
