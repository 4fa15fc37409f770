package univac.console.operator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import univac.console.pdf.Fanfold;
import univac.os3.supervisor.Event;
import univac.os3.supervisor.JobReport;
import univac.os3.supervisor.Supervisor;

/** A front end whose jobs are also printed on a PDF. Whoever made the two closes them. */
public record PdfFrontEnd(ConsoleFrontEnd console, Fanfold paper) implements ConsoleFrontEnd {
    @Override
    public void notice(Event event) {
        console.notice(event);
        if (event instanceof Event.Ended end && !end.report().printed().isEmpty()) {
            try {
                synchronized (paper) {
                    paper.printJob(end.job(), end.number(), end.report().printed());
                }
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
        }
    }

    @Override
    public void type(String line) {
        console.type(line);
    }

    @Override
    public void print(JobReport job) throws IOException {
        console.print(job);
    }

    @Override
    public boolean attend(Supervisor supervisor, Commands commands, ReaderFolder folder) throws IOException {
        return console.attend(supervisor, commands, folder);
    }

    @Override
    public void expect(Supervisor supervisor, BooleanSupplier asked) {
        console.expect(supervisor, asked);
    }

    @Override
    public void await(Supervisor supervisor, Optional<Duration> time) {
        console.await(supervisor, time);
    }

    @Override
    public boolean isInteractive() {
        return console.isInteractive();
    }

    @Override
    public boolean showsHints() {
        return console.showsHints();
    }

    @Override
    public void close() {}
}
