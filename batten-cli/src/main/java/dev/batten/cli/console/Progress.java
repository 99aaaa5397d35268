package dev.batten.cli.console;

import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that says what a long run is doing. A short run, or one with no terminal, shows nothing. */
public final class Progress implements AutoCloseable {
    private static final long QUIET_MILLIS = 1000;
    private static final long REDRAW_MILLIS = 200;
    private static final int WIDTH = 70;

    private final PrintStream err;
    private final @Nullable Thread painter;
    private final long start = System.nanoTime();
    private String stage = "";
    private long total;
    private volatile long done;
    private boolean shown;
    private boolean closed;

    public Progress(Console console) {
        err = console.err();
        painter = console.errIsTerminal() ? new Thread(this::paintUntilClosed, "progress") : null;
        if (painter != null) {
            painter.setDaemon(true);
            painter.start();
        }
    }

    /** Starts a stage of so many steps, or of 0 if their number is unknown. */
    public synchronized void begin(String stage, long total) {
        this.stage = stage;
        this.total = total;
        done = 0;
    }

    public void reach(long steps) {
        done = steps;
    }

    private void paintUntilClosed() {
        try {
            Thread.sleep(QUIET_MILLIS);
            while (paint()) {
                Thread.sleep(REDRAW_MILLIS);
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean paint() {
        if (!closed && !stage.isEmpty()) {
            long steps = done;
            String share = steps == 0 ? "" : total > 0 ? ", " + steps * 100 / total + "%" : ", " + steps + " rows";
            show("batten: " + stage + share + " (" + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s)");
            shown = true;
        }
        return !closed;
    }

    private void show(String line) {
        // Spaces, since not every terminal knows the code that clears a line.
        err.print("\r" + (line + " ".repeat(WIDTH)).substring(0, WIDTH) + "\r");
        err.flush();
    }

    /** Erases the line for good. */
    @Override
    public synchronized void close() {
        if (shown && !closed) {
            show("");
        }
        closed = true;
        if (painter != null) {
            painter.interrupt();
        }
    }
}
