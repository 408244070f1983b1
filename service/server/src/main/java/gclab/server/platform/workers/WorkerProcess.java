package gclab.server.platform.workers;

import gclab.engine.fault.BadInput;
import gclab.engine.fault.Fault;
import gclab.server.platform.workers.WorkerFailure.Reason;
import gclab.worker.protocol.Channel;
import gclab.worker.protocol.Frame;
import gclab.worker.protocol.Frame.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.json.JsonMapper;

/** The server's end of one worker. It believes nothing that the worker says until it has checked it. */
final class WorkerProcess {
    private static final Logger LOG = LoggerFactory.getLogger(WorkerProcess.class);
    private static final int LOGGED_BYTES = 4_000;

    private final Process process;
    private final Channel channel;
    private final ScheduledExecutorService timer;
    private volatile @Nullable Reason killedFor;

    WorkerProcess(Process process, ScheduledExecutorService timer) {
        this.process = process;
        this.channel = new Channel(process.getInputStream(), process.getOutputStream());
        this.timer = timer;
    }

    boolean awaitReady() {
        try {
            return channel.receive().kind() == Kind.READY;
        } catch (IOException e) {
            return false;
        }
    }

    /** Waits for the process to end, and gives the start of what it wrote to its error stream. */
    String awaitEnd() throws IOException, InterruptedException {
        try (InputStream errors = process.getErrorStream()) {
            String said = new String(errors.readNBytes(LOGGED_BYTES), StandardCharsets.UTF_8);
            errors.transferTo(OutputStream.nullOutputStream());
            return said.strip();
        } finally {
            process.waitFor();
        }
    }

    /** It is, after any job that ended in neither an answer nor a refusal. */
    boolean wasKilled() {
        return killedFor != null;
    }

    boolean isUsable() {
        return !wasKilled() && process.isAlive();
    }

    synchronized void kill(Reason reason) {
        if (killedFor == null) {
            killedFor = reason;
        }
        process.toHandle().destroyForcibly();
    }

    byte[] run(String job, byte[] input, JobListener listener, Duration killAfter) {
        return answer(job, listener, List.of(new Call(job, input, listener)), killAfter);
    }

    /** Sends these calls, if there are any, and then waits for the answer to the oldest job that has none. */
    byte[] answer(String job, JobListener listener, List<Call> unsent, Duration killAfter) {
        Future<?> deadline = timer.schedule(() -> kill(Reason.TIME), killAfter.toMillis(), TimeUnit.MILLISECONDS);
        boolean betweenJobs = false;
        try {
            for (Call call : unsent) {
                channel.queue(Frame.of(Kind.JOB, call.job));
                channel.queue(new Frame(Kind.INPUT, call.input));
            }
            channel.flush();
            Frame last = relayUntilEnd(listener);
            if (last.kind() == Kind.ANSWER) {
                checkJson(last.data());
                betweenJobs = true;
                return last.data();
            }
            List<Fault> faults = faultsIn(last);
            betweenJobs = true;
            throw new BadInput(faults);
        } catch (IOException | JacksonException e) {
            throw new WorkerFailure(diagnose(job, e));
        } finally {
            deadline.cancel(false);
            if (!betweenJobs) {
                kill(Reason.BROKEN);
            }
        }
    }

    private Frame relayUntilEnd(JobListener listener) throws IOException {
        while (true) {
            Frame frame = channel.receive();
            switch (frame.kind()) {
                case SEGMENT -> listener.segment(frame.segment());
                case PROGRESS -> listener.progress(frame.operations());
                case MORE -> channel.send(new Frame(Kind.UPLOAD, listener.upload()));
                case ANSWER, REFUSAL -> {
                    return frame;
                }
                default -> throw new IOException(("%s %." + LOGGED_BYTES + "s").formatted(frame.kind(), frame.text()));
            }
        }
    }

    private static void checkJson(byte[] answer) throws IOException {
        try (JsonParser json = JsonMapper.shared().createParser(answer)) {
            if (json.nextToken() == null || json.skipChildren().nextToken() != null) {
                throw new IOException("The answer is not one JSON value");
            }
        }
    }

    private static List<Fault> faultsIn(Frame refusal) throws IOException {
        List<Fault> faults = JsonMapper.shared().readerForListOf(Fault.class).readValue(refusal.data());
        if (faults == null || faults.isEmpty() || faults.stream().anyMatch(f -> f == null || f.message() == null)) {
            throw new IOException("The refusal names no fault");
        }
        return faults;
    }

    private Reason diagnose(String job, Exception cause) {
        boolean ended = hasEndedSoon();
        Reason killed = killedFor;
        if (killed != null) {
            return killed;
        }
        if (!ended) {
            LOG.error("A worker failed at {}: {}", job, cause.getMessage());
            return Reason.BROKEN;
        }
        return switch (process.exitValue()) {
            case 3 -> Reason.MEMORY; // The JVM's status under ExitOnOutOfMemoryError.
            // Ctrl-C and service managers signal the whole group, and a worker may hear it first.
            case 128 + 1, 128 + 2, 128 + 15 -> Reason.STOPPED;
            default -> Reason.DIED;
        };
    }

    private boolean hasEndedSoon() {
        try {
            return process.waitFor(1, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            kill(Reason.STOPPED);
            return false;
        }
    }
}
