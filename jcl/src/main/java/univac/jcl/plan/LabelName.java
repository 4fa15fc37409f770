package univac.jcl.plan;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import univac.jcl.DeviceSet.CatalogueUse;
import univac.jcl.Errors;
import univac.jcl.Generations;
import univac.jcl.Operand;
import univac.jcl.OperandReader;
import univac.jcl.Passwords;

/**
 * LBL's first operand: {@code name[+n|-n][(read password/write password)]}. A sign and a number choose a generation
 * if the catalogue has generations of that name, and are otherwise part of the label.
 */
record LabelName(Operand label, CatalogueUse use) {
    private static final Pattern GUARDED = Pattern.compile("(.+)\\(([^/()']*)/([^/()']*)\\)");
    private static final Pattern RELATIVE = Pattern.compile("(.+)(\\+\\d|-\\d\\d?)");

    /** @param hasDevice whether the set says where the file is, so that a bare name is a label and no generation */
    static LabelName parse(
            OperandReader operands, boolean hasDevice, Supplier<CatalogueStore> catalogue, Errors errors) {
        Operand name = operands.next();
        Passwords passwords = Passwords.NONE;
        Matcher guarded = GUARDED.matcher(name.text());
        if (guarded.matches()) {
            passwords = new Passwords(
                    Passwords.parse(name.slice(guarded.start(2), guarded.end(2)), operands),
                    Passwords.parse(name.slice(guarded.start(3), guarded.end(3)), operands),
                    "");
            name = name.slice(0, guarded.end(1));
        }
        Matcher relative = RELATIVE.matcher(name.text());
        Optional<Generations> generations = relative.matches()
                ? catalogue.get().generations(name.slice(0, relative.end(1)).unquoted())
                : Optional.empty();
        int number = generations.isPresent() ? Integer.parseInt(relative.group(2)) : 0;
        if (generations.isEmpty() && !hasDevice) {
            generations = catalogue.get().generations(name.unquoted());
        }
        Optional<String> created = generations.map(Generations::name).filter(unused -> number > 0);
        return new LabelName(
                generations.isPresent() ? chosen(name, generations.get(), number, errors) : name,
                new CatalogueUse(passwords, created));
    }

    private static Operand chosen(Operand name, Generations generations, int number, Errors errors) {
        Optional<String> label = generations.label(number);
        if (label.isEmpty()) {
            errors.invalid(
                    name, "THE CATALOGUE HAS ONLY THESE GENERATIONS: " + String.join(", ", generations.labels()));
        }
        return Operand.at(
                name.place(), "'" + label.orElse(generations.labels().get(0)).replace("'", "''") + "'");
    }
}
