package univac.console.cobol.ibm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import univac.console.cobol.files.JobData;
import univac.console.cobol.ibm.JobStep.Definition;
import univac.console.cobol.source.SourceFile;
import univac.console.cobol.source.SourcePath;
import univac.jcl.Card;

/** What can be used of an OS/360 or DOS/360 job that compiles COBOL and runs it. Only its first program is run. */
public final class IbmJob {
    private static final Pattern ADD_MEMBER = Pattern.compile("\\./\\S* +(?:ADD|REPL) .*NAME=([\\w$#@]+).*");

    /** The system's own needs, which mean nothing here. */
    private static final Pattern ROUTINE = Pattern.compile(
            "STEPLIB|SYSLIB|SYSLIN|SYSLOUT|SYSUDUMP|SYSABEND|SYSMDUMP|SYSABOUT|SYSDBOUT|CEE.*|SORTLIB|SORTWK.*|SORTMSG");

    private final SourceFile file;
    private final SourcePath path;
    private final List<JobStep> steps;
    private final List<Program> programs = new ArrayList<>();
    private final Set<String> absentSources = new LinkedHashSet<>();
    private final List<String> passedOver = new ArrayList<>();
    private final Map<String, JobData> data = new LinkedHashMap<>();

    /** What the job's own steps put into data sets from in-stream cards, by the data set's name. */
    private final Map<String, List<Card>> filled = new LinkedHashMap<>();

    private Optional<String> parm = Optional.empty();
    private boolean hasRun;

    /**
     * A source that the job compiles.
     *
     * @param compiler the one that is most like the job's
     */
    public record Program(SourceFile source, Optional<String> compiler) {}

    public IbmJob(SourceFile file, SourcePath path) {
        this.file = file;
        this.path = path;
        steps = JobScanner.steps(file.lines());
        steps.forEach(this::take);
        if (programs.isEmpty()) {
            // A job that only files its source is still the way in which that source has survived.
            filled.values().stream()
                    .filter(cards -> isProgram(cards)
                            && cards.stream().noneMatch(card -> card.text().matches("(//|\\./).*")))
                    .forEach(cards -> programs.add(new Program(file.part(cards), Optional.empty())));
        }
    }

    public List<Program> programs() {
        return programs;
    }

    /** The data sets from which it compiles, and which are neither in it nor on the host. */
    public Set<String> absentSources() {
        return absentSources;
    }

    /** The DD statements of the step that runs the program, by name. */
    public Map<String, JobData> data() {
        return data;
    }

    public Optional<String> parm() {
        return parm;
    }

    /** The steps that are not done. */
    public List<String> passedOver() {
        return passedOver;
    }

    private void take(JobStep step) {
        boolean compiles = step.compiles()
                || step.definition("SYSIN").filter(this::holdsProgram).isPresent();
        if (fill(step)) {
            return;
        }
        if (compiles && !(hasRun && step.goes())) {
            compile(step);
        } else if (step.runsUsersProgram() && !hasRun) {
            run(step.definitions(), step.operands().keyword("PARM"));
        } else if (!step.links()) {
            passedOver.add(step.title());
        }
    }

    private boolean holdsProgram(Definition definition) {
        return definition.data().filter(IbmJob::isProgram).isPresent();
    }

    private static boolean isProgram(List<Card> cards) {
        return cards.stream().anyMatch(card -> Strings.CI.contains(card.text(), "PROGRAM-ID"));
    }

    /** Whether the step is IEBGENER or IEBUPDTE with in-stream cards, which are then noted. */
    private boolean fill(JobStep step) {
        Optional<Definition> target =
                step.definition("SYSUT2").filter(output -> output.dataSet().isPresent());
        boolean copies = step.program().matches("I[EC][BE]GENER");
        Optional<List<Card>> cards =
                step.definition(copies ? "SYSUT1" : "SYSIN").flatMap(this::cardsOf);
        if (target.isEmpty() || cards.isEmpty() || !(copies || step.program().equals("IEBUPDTE"))) {
            return false;
        }
        String dataSet = target.get().dataSet().orElseThrow();
        if (copies) {
            fill(dataSet, cards.get());
            return true;
        }
        List<Card> member = new ArrayList<>();
        for (Card card : cards.get()) {
            Matcher add = ADD_MEMBER.matcher(card.text());
            if (add.matches()) {
                member = new ArrayList<>();
                fill(dataSet + "(" + add.group(1) + ")", member);
            } else if (!card.text().startsWith("./")) {
                member.add(card);
            }
        }
        return true;
    }

    private void fill(String dataSet, List<Card> cards) {
        filled.put(dataSet, cards);
        Optional.ofNullable(StringUtils.substringBetween(dataSet, "(", ")"))
                .ifPresent(member -> path.addMember(member, file.part(cards)));
    }

    private Optional<List<Card>> cardsOf(Definition definition) {
        return definition.data().or(() -> definition.dataSet().map(filled::get));
    }

    private void compile(JobStep step) {
        Optional<Definition> input = step.definitions().stream()
                .filter(each -> each.name().equals("SYSIN") && !each.step().matches("GO|LKED"))
                .findFirst();
        Optional<String> member =
                input.flatMap(Definition::member).or(() -> step.operands().keyword("SRC"));
        Optional<SourceFile> source = input.flatMap(this::cardsOf)
                .map(file::part)
                .or(() -> member.flatMap(name -> path.findSource(file, name)));
        Optional<String> compiler = Optional.of("COBOL").filter(early -> step.hasEarlyCompiler());
        source.ifPresentOrElse(
                found -> programs.add(step.goes() ? 0 : programs.size(), new Program(found, compiler)),
                () -> member.or(() -> input.flatMap(Definition::dataSet)).ifPresent(absentSources::add));
        if (step.goes()) {
            run(
                    step.definitions().stream()
                            .filter(each -> each.step().equals("GO"))
                            .toList(),
                    step.operands().keyword("PARM.GO"));
        }
    }

    private void run(List<Definition> definitions, Optional<String> text) {
        hasRun = true;
        parm = text;
        for (Definition definition : definitions) {
            if (!ROUTINE.matcher(definition.name()).matches()) {
                data.merge(definition.name(), dataOf(definition), JobData::followedBy);
            }
        }
    }

    private JobData dataOf(Definition definition) {
        Optional<List<Card>> cards = cardsOf(definition);
        if (cards.isPresent()) {
            return new JobData.Cards(cards.get().stream().map(Card::text).toList());
        }
        if (definition.operands().keyword("SYSOUT").isPresent()) {
            return new JobData.Printer();
        }
        String dataSet = definition.dataSet().orElse("");
        return definition.operands().first().equalsIgnoreCase("DUMMY") || dataSet.equals("NULLFILE")
                ? new JobData.Dummy()
                : new JobData.Elsewhere(dataSet);
    }
}
