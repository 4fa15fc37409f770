package univac.console;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;
import univac.disks.CardDeck;
import univac.jcl.DeviceKind;
import univac.jcl.RunRequest;
import univac.os3.control.Order;
import univac.os3.supervisor.Batch;

/** The options that do what an operator does with RV, and with the symbols of RUN. */
final class FiledJobOptions {
    @Option(
            names = "--rv",
            paramLabel = "NAME[,,KEY=VALUE...]",
            description = "A job filed in $Y$JCS, as the operator's RV names it. It follows the decks. Repeats.")
    private List<String> filed = new ArrayList<>();

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Sets a symbol for every job. Repeats.")
    private List<String> settings = new ArrayList<>();

    boolean hasJobs() {
        return !filed.isEmpty();
    }

    /** The decks with their symbols set, and after them the filed jobs. */
    List<Decks.Submitted> submitted(List<CardDeck> decks, Map<Integer, DeviceKind> siteUnits) {
        List<Decks.Submitted> all = new ArrayList<>();
        decks.forEach(source -> all.add(Decks.submitted(source, siteUnits, forDecks())));
        all.add(new Decks.Submitted(new Batch(orders(siteUnits), List.of()), List.of(), List.of()));
        return all;
    }

    private RunRequest forDecks() {
        Map<String, String> symbols = new HashMap<>();
        for (String setting : settings) {
            RunRequest request = parse("--set", setting);
            if (request.symbols().isEmpty()
                    || !request.name().isEmpty()
                    || request.priority().isPresent()) {
                throw new CommandFailure(
                        "--set " + setting + ": expected KEY=VALUE; a value with commas needs apostrophes");
            }
            symbols.putAll(request.symbols());
        }
        return RunRequest.PLAIN.withDefaults(symbols);
    }

    private List<Order> orders(Map<Integer, DeviceKind> siteUnits) {
        Map<String, String> common = forDecks().symbols();
        List<Order> orders = new ArrayList<>();
        for (String operands : filed) {
            RunRequest request = parse("--rv", operands);
            if (request.name().isEmpty()) {
                throw new CommandFailure("--rv " + operands + ": the job's name comes first");
            }
            orders.add(Order.filed(request.withDefaults(common), siteUnits));
        }
        return orders;
    }

    private static RunRequest parse(String option, String text) {
        try {
            return RunRequest.parse(text);
        } catch (IllegalArgumentException wrong) {
            throw new CommandFailure(option + " " + text + ": " + wrong.getMessage());
        }
    }
}
