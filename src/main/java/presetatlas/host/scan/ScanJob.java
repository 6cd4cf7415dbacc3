package presetatlas.host.scan;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import presetatlas.format.Failures;
import presetatlas.host.PluginInfo;
import presetatlas.host.process.PluginProbe;
import presetatlas.host.process.StartFailure;
import presetatlas.host.scan.PluginScan.Unusable;
import presetatlas.host.scan.ScanCache.Answer;
import presetatlas.progress.Daemons;
import presetatlas.progress.Progress;

/** One pass over some plug-in files, in which children describe those that the cache does not know. */
final class ScanJob {
    private static final int MAX_CHILDREN = 4;
    private static final int POLL_MILLIS = 100;

    private final ScanCache cache;
    private final Duration limit;
    private final Map<PluginFile, Answer> answers = new ConcurrentHashMap<>();
    private final Queue<PluginFile> waiting = new ConcurrentLinkedQueue<>();

    ScanJob(ScanCache cache, Duration limit) {
        this.cache = cache;
        this.limit = limit;
    }

    /** @param trusted which of the cache's answers still count */
    PluginScan run(List<PluginFile> files, Predicate<Answer> trusted, Progress progress) {
        for (PluginFile file : files) {
            cache.get(file, file.stamp())
                    .filter(trusted)
                    .ifPresentOrElse(answer -> answers.put(file, answer), () -> waiting.add(file));
        }
        if (!waiting.isEmpty()) {
            askAll(progress);
        }
        List<PluginInfo> plugins = new ArrayList<>();
        List<Unusable> failures = new ArrayList<>();
        for (PluginFile file : files) {
            Answer answer = answers.getOrDefault(file, new Answer(List.of(), "it could not be asked"));
            plugins.addAll(answer.plugins());
            if (!answer.failure().isEmpty()) {
                failures.add(new Unusable(file.format(), file.path(), answer.failure()));
            }
        }
        return new PluginScan(List.copyOf(plugins), List.copyOf(failures));
    }

    private void askAll(Progress progress) {
        int known = answers.size();
        int total = waiting.size();
        int children =
                Math.min(Math.min(total, MAX_CHILDREN), Runtime.getRuntime().availableProcessors());
        ExecutorService threads = Executors.newFixedThreadPool(children, Daemons.yielding("atlas-scan"));
        try {
            for (int i = 0; i < children; i++) {
                threads.execute(this::askInTurn);
            }
            threads.shutdown();
            do {
                progress.report(answers.size() - known, total);
            } while (!threads.awaitTermination(POLL_MILLIS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            threads.shutdownNow();
            cache.save();
        }
    }

    private void askInTurn() {
        try (PluginProbe probe = new PluginProbe(limit)) {
            for (PluginFile file = waiting.poll(); file != null; file = waiting.poll()) {
                answers.put(file, ask(probe, file));
            }
        } catch (InterruptedIOException cancelled) {
            waiting.clear();
        }
    }

    private Answer ask(PluginProbe probe, PluginFile file) throws InterruptedIOException {
        String stamp = file.stamp();
        Answer answer;
        try {
            answer = new Answer(probe.describe(file.format(), file.path()), "");
        } catch (InterruptedIOException e) {
            throw e;
        } catch (StartFailure e) {
            return new Answer(List.of(), Failures.describe(e));
        } catch (IOException e) {
            answer = new Answer(List.of(), Failures.describe(e).replace(file.path() + ": ", ""));
        }
        cache.put(file, stamp, answer);
        return answer;
    }
}
