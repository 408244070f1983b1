/**
 * Starts sandboxed worker processes and runs jobs in them. It may use {@code problem}, {@code landlock},
 * {@code groups}, the workers' protocol, and the engine's {@code fault} and {@code trace}.
 */
package gclab.server.platform.workers;
