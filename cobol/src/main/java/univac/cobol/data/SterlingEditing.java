package univac.cobol.data;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import univac.cobol.ir.Format;

/**
 * The PICTURE of a DISPLAY-ST item that is edited for printing, such as ££,££9/DZ9/DZ9CR. D still parts the pounds,
 * shillings and pence, each of which is edited as a number of its own.
 *
 * @param template the whole item as it is for an amount that is not negative, with blanks for its three numbers
 * @param negativeTemplate the same for a negative amount
 */
@API(status = API.Status.INTERNAL)
public record SterlingEditing(Part pounds, Part shillings, Part pence, String template, String negativeTemplate) {
    private static final int MOST_POUND_DIGITS = 13;
    private static final String TWO_DIGITS = "99|Z9|ZZ|\\*9|\\*\\*";
    private static final Pattern FORM = Pattern.compile("(?<lead>[-+]?)(?<pounds>[£L$Z*9,]++)(?<first>[B:/.]*+)"
            + "D(?<shillings>" + TWO_DIGITS + ")(?<second>[S.:/B]*+)"
            + "D(?<pence>[9Z*]9\\.9{1,3}+|" + TWO_DIGITS + ")(?<third>D??\\.?B*)(?<sign>[-+]|CR|DB|)");

    /** One of the three numbers, and where it lies in the item. */
    public record Part(int offset, Format.Edited format) {}

    public static Optional<SterlingEditing> of(String string) {
        Matcher form = FORM.matcher(SterlingPicture.expanded(string));
        if (!form.matches()
                || !(form.group("lead").isEmpty() || form.group("sign").isEmpty())) {
            return Optional.empty();
        }
        try {
            StringBuilder text = new StringBuilder(form.group("lead"));
            Part pounds = part(form.group("pounds").replace('L', '£'), form.group("first"), text);
            Part shillings = part(form.group("shillings"), form.group("second"), text);
            Part pence = part(form.group("pence"), form.group("third"), text);
            String signed = text + form.group("sign");
            String positive = signed.replace('-', ' ').replaceAll("(CR|DB)$", "  ");
            return Optional.of(new SterlingEditing(pounds, shillings, pence, positive, signed.replace('+', '-')))
                    .filter(editing -> pounds.format().digits() <= MOST_POUND_DIGITS);
        } catch (Picture.Invalid invalid) {
            return Optional.empty();
        }
    }

    /** Adds room for a number to the text, and then its separators, of which S and D are printed small. */
    private static Part part(String picture, String separators, StringBuilder text) {
        Picture.Signs signs = new Picture.Signs(picture.contains("$") ? '$' : '£', false);
        Format.Edited format = (Format.Edited) Objects.requireNonNull(
                new Picture(picture, signs, length -> {}).type(false).format());
        Part part = new Part(text.length(), format);
        text.append(" ".repeat(format.size())).append(StringUtils.replaceChars(separators, "BSD", " sd"));
        return part;
    }
}
