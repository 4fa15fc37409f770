package univac.jcl;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The value of a jproc's parameter in one call. */
@API(status = API.Status.INTERNAL)
public final class Parameter {
    private final String text;

    /** What a subscript picks from, starting with member 0. A sublist is parted only when one is used. */
    private @Nullable List<Parameter> members;

    Parameter(String text, @Nullable List<Parameter> members) {
        this.text = text;
        this.members = members;
    }

    public static Parameter of(String text) {
        return new Parameter(text, null);
    }

    public String text() {
        return text;
    }

    public Parameter member(int number) {
        if (members == null) {
            members = Stream.concat(
                            Stream.of(this),
                            Operand.at(new Place("", 1, 1), text).sublist().stream()
                                    .map(member -> of(member.text())))
                    .toList();
        }
        return number < members.size() ? members.get(number) : of("");
    }
}
