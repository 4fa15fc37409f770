package univac.tests;

import java.lang.reflect.Proxy;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import univac.cobol.CobolCompiler;
import univac.codes.Ebcdic;
import univac.cpu.Model;
import univac.os3.module.ObjectModuleFormat;
import univac.os3.program.Library;
import univac.os3.program.Printer;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;

/** The compiler alone, with its library in memory. That is many times quicker than a job. */
public final class CobolStep implements Library, Printer {
    private static final int COLUMNS = 80;

    private final List<String> source = new ArrayList<>();
    private final Map<String, List<String>> members = new HashMap<>();
    private final List<String> console = new ArrayList<>();

    /** A line such as {@code %WAGE} ends the source or a COPY member, and starts the member of that name. */
    public CobolStep(String text) {
        List<String> cards = source;
        for (String line : text.lines().toList()) {
            if (line.startsWith("%")) {
                cards = members.computeIfAbsent(line.substring(1), name -> new ArrayList<>());
            } else {
                cards.add(StringUtils.left(line, COLUMNS));
            }
        }
    }

    /** Gives what the compiler tells the operator. */
    public List<String> compile(String compiler, Model model, String options) {
        List<SourceCard> cards = IntStream.range(0, source.size())
                .mapToObj(i -> new SourceCard(source.get(i), "DECK", i + 1))
                .toList();
        Step step = (Step) Proxy.newProxyInstance(
                Step.class.getClassLoader(),
                new Class<?>[] {Step.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "model" -> model;
                    case "now" -> LocalDateTime.of(1975, 6, 2, 9, 30);
                    case "parameters" -> List.of(new SourceCard(options, "DECK", 1));
                    case "data" -> List.of(cards);
                    case "printer" -> this;
                    case "library" -> Optional.of(this);
                    case "console" -> console.add((String) arguments[0]);
                    case "report" -> null;
                    default -> throw new UnsupportedOperationException(method.getName());
                });
        CobolCompiler.programs().get(compiler).run(step);
        return console;
    }

    @Override
    public String label() {
        return "MEMORY";
    }

    @Override
    public List<String> names(ModuleType type) {
        return List.copyOf(members.keySet());
    }

    @Override
    public Optional<byte[]> read(ModuleType type, String name) {
        return Optional.ofNullable(members.get(name))
                .map(cards -> Ebcdic.encode(cards.stream()
                        .map(card -> StringUtils.rightPad(card, COLUMNS))
                        .collect(Collectors.joining())));
    }

    /** Throws unless the module is sound. */
    @Override
    public void write(ModuleType type, String name, byte[] content) {
        ObjectModuleFormat.read(content);
    }

    @Override
    public boolean delete(ModuleType type, String name) {
        return members.remove(name) != null;
    }

    @Override
    public void line(String text) {
        // No one reads the listing.
    }

    @Override
    public void newPage() {
        line("");
    }
}
