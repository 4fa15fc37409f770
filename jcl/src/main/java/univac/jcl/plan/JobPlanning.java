package univac.jcl.plan;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import univac.jcl.Card;
import univac.jcl.Environment;
import univac.jcl.Errors;
import univac.jcl.Item.Statement;
import univac.jcl.Job;
import univac.jcl.JobStream;
import univac.jcl.Jproc;
import univac.jcl.RunRequest;
import univac.jcl.Scanned;

/** Puts one job through the expander and the planner. */
public final class JobPlanning implements JobStream.Planning {
    @Override
    public Job plan(
            Iterator<Scanned> items,
            Function<String, Optional<Jproc>> jprocs,
            Environment environment,
            RunRequest request,
            Errors errors) {
        JobSize size = new JobSize(errors);
        Planner planner = new Planner(errors, environment, size);
        Symbols symbols = new Symbols(errors, size, request.symbols());
        Scanned job = items.next();
        Statement statement = symbols.substitute((Statement) job.item());
        List<Card> listing = new Expander(planner, symbols, jprocs, environment, errors, size).expand(job, items);
        return planner.finish(statement, request, listing);
    }
}
