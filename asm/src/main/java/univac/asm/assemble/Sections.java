package univac.asm.assemble;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import univac.asm.source.SourceError;

/** The sections and external names of an assembly, and the location counter. */
public final class Sections {
    public static final int ADDRESS_SPACE = 1 << 24;

    private static final int DOUBLEWORD = 8;

    private record Key(String name, Section.Kind kind) {}

    private final InstructionSet instructionSet;
    private final List<Section> all = new ArrayList<>();
    private final Map<Key, Section> own = new HashMap<>();
    private final Map<String, Section> externals = new HashMap<>();
    private Section current = new Section("", Section.Kind.CSECT);
    private @Nullable Section firstNamed;
    private int origin;

    Sections(InstructionSet instructionSet) {
        this.instructionSet = instructionSet;
        origin = instructionSet.usualOrigin();
        all.add(current);
        own.put(new Key("", Section.Kind.CSECT), current);
    }

    /** All of them in the order of their first mention, but for an unnamed control section that holds nothing. */
    List<Section> all() {
        return all.get(0).length() == 0 ? all.subList(1, all.size()) : all;
    }

    /** The first control section: the unnamed one only if it is used or there is no other. */
    Section first() {
        return all.get(0).length() > 0 || firstNamed == null ? all.get(0) : firstNamed;
    }

    public Section current() {
        return current;
    }

    /** Goes on with a section, or begins it. Tells whether it is new. */
    boolean enter(String name, Section.Kind kind) {
        int known = all.size();
        current = own.computeIfAbsent(new Key(name, kind), first -> begin(name, kind));
        return all.size() > known;
    }

    private Section begin(String name, Section.Kind kind) {
        Section section = new Section(name, kind);
        all.add(section);
        if (firstNamed == null && kind == Section.Kind.CSECT) {
            firstNamed = section;
        }
        return section;
    }

    /** A name from outside. Its first mention decides whether it is weak. */
    Section external(String name, Section.Kind kind) {
        return externals.computeIfAbsent(name, first -> begin(name, kind));
    }

    /** The address of the first control section in the listing. */
    public int origin() {
        return origin;
    }

    void startAt(int address) {
        origin = address == 0 ? instructionSet.usualOrigin() : aligned(address, DOUBLEWORD);
    }

    public Value here() {
        return Value.in(current, current.location());
    }

    /** Takes bytes at the next multiple of a boundary, and gives their address. */
    public Value reserve(int boundary, long size) {
        int start = aligned(current.location(), boundary);
        moveTo(start + size);
        return Value.in(current, start);
    }

    void moveTo(long location) {
        boolean dummy = current.kind() == Section.Kind.DSECT;
        int limit = dummy ? ADDRESS_SPACE : instructionSet.storageSize();
        if (location > limit) {
            throw new SourceError(
                    0,
                    "The section would have " + location + " bytes, but the " + instructionSet.title()
                            + (dummy ? " can address " : " has ") + limit + ".");
        }
        current.moveTo((int) location);
    }

    /** Puts the control sections one after another, and gives their length in all. */
    long layOut() {
        long end = 0;
        for (Section section : all) {
            if (section.kind() == Section.Kind.CSECT) {
                long start = (end + DOUBLEWORD - 1) & -DOUBLEWORD;
                section.placeAt(origin + (int) start);
                end = start + section.length();
            }
        }
        return end;
    }

    static int aligned(int location, int boundary) {
        return (location + boundary - 1) & -boundary;
    }
}
