package io.extremum.web;

import io.extremum.job.Jobs;
import io.extremum.job.Watches;
import io.extremum.job.model.Caller;
import io.extremum.job.model.HistoryLine;
import io.extremum.job.model.Job;
import io.extremum.job.model.JobState;
import io.extremum.job.model.Refusal;
import io.extremum.job.store.Database;
import io.extremum.problem.json.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter.DataWithMediaType;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** One client's server-sent events. An iteration's id is its position in the history. */
final class EventStream implements Watches.Watcher {
    static final String LAST_ID = "end";
    private static final Logger LOG = LoggerFactory.getLogger(EventStream.class);
    private static final long NO_TIMEOUT = 0;

    private final SseEmitter emitter = new SseEmitter(NO_TIMEOUT);
    private final Jobs jobs;
    private final Caller caller;
    private final String id;
    private int position;
    private @Nullable JobState told;

    EventStream(Jobs jobs, Caller caller, String id, int position) {
        this.jobs = jobs;
        this.caller = caller;
        this.id = id;
        this.position = position;
    }

    SseEmitter emitter() {
        return emitter;
    }

    @Override
    public boolean look(boolean last) {
        // The state is read first: if it says that the job has ended, the history read after it is whole.
        Job job = jobs.summary(caller, id);
        List<HistoryLine> lines = jobs.history(caller, id, position);
        boolean ended = job.state().hasEnded();
        Job whole = ended ? jobs.get(caller, id).withHistory(null) : job;
        ByteArrayOutputStream events = new ByteArrayOutputStream();
        if (told == null || !ended) {
            tellState(events, job);
        }
        for (HistoryLine line : lines) {
            append(events, "iteration", Integer.toString(position++), line);
        }
        if (ended) {
            tellState(events, job);
            append(events, "result", LAST_ID, whole);
        }
        if (events.size() == 0) {
            write(events, ":\n\n");
        }
        try {
            emitter.send(Set.of(new DataWithMediaType(events.toByteArray(), MediaType.APPLICATION_OCTET_STREAM)));
        } catch (IOException | IllegalStateException clientGone) {
            return true;
        }
        if (ended || last) {
            emitter.complete();
        }
        return ended || last;
    }

    /** The client reconnects, and is then told that the job is gone or the database away. */
    @Override
    public void fail(Throwable failure) {
        if (!(failure instanceof Refusal) && !Database.isOutage(failure)) {
            LOG.error("An event stream failed", failure);
        }
        emitter.complete();
    }

    private void tellState(ByteArrayOutputStream events, Job job) {
        if (job.state() != told) {
            append(events, "state", null, job);
            told = job.state();
        }
    }

    private static void append(ByteArrayOutputStream events, String name, @Nullable String eventId, Record data) {
        write(events, (eventId == null ? "" : "id: " + eventId + "\n") + "event: " + name + "\ndata: ");
        events.writeBytes(Json.write(data));
        write(events, "\n\n");
    }

    private static void write(ByteArrayOutputStream events, String text) {
        events.writeBytes(text.getBytes(StandardCharsets.UTF_8));
    }
}
