package univac.cpu.translate.emit;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import univac.cpu.translate.region.Region;

/**
 * The class of one region, while it is being written. All the lasting variables are set before the first label, and no
 * temporary one lives across a label. So every label has the same frame, and ASM need work none out.
 */
final class Bytecode {
    static final Value.Local ENTRY = new Value.Local(Value.INT, 1);
    static final Value.Local BUDGET = new Value.Local(Value.INT, 2);

    /** A hidden class must lie in the package that defines it. dist/java.options names it too. */
    private static final String NAME = "univac/cpu/translate/emit/Translated";

    private static final String PARENT = Type.getInternalName(Region.Code.class);
    private static final int MOST_STACK = 24;

    private final ClassWriter writer = new ClassWriter(0);
    private final MethodVisitor out;
    private final List<Object> frame = new ArrayList<>(List.of(NAME, Opcodes.INTEGER, Opcodes.INTEGER));
    private final List<Value.Field> constants = new ArrayList<>();
    private final List<Object> constantValues = new ArrayList<>();
    private int lastingSlots = 3;
    private int slots = 3;
    private int mostSlots = 3;
    private int lastFrame = -1;

    Bytecode() {
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, NAME, null, PARENT, null);
        out = writer.visitMethod(Opcodes.ACC_PUBLIC, "run", "(II)J", null, null);
    }

    /** An object that the code uses. It goes in a static final field, which HotSpot treats as a constant. */
    Value constant(Object object) {
        String name = "constant".concat(Integer.toString(constants.size()));
        Value.Field field = new Value.Field(Type.getDescriptor(object.getClass()), Opcodes.GETSTATIC, NAME, name);
        constants.add(field);
        constantValues.add(object);
        return field;
    }

    /** A variable that lasts for the whole method. */
    Value.Local variable(Value initial) {
        Value.Local local = temporary(initial);
        lastingSlots = slots;
        frame.add(initial.isLong() ? Opcodes.LONG : Opcodes.INTEGER);
        return local;
    }

    /** The value as it is now, good up to the next label or {@link #releaseTemporaries}. */
    Value keep(Value value) {
        boolean kept = value instanceof Value.Local local && local.slot() >= lastingSlots;
        return kept || value instanceof Value.Constant ? value : temporary(value);
    }

    Value.Local temporary(Value value) {
        Value.Local local = new Value.Local(value.type(), slots);
        slots += value.isLong() ? 2 : 1;
        mostSlots = Math.max(mostSlots, slots);
        assign(local, value);
        return local;
    }

    int temporarySlots() {
        return slots - lastingSlots;
    }

    void releaseTemporaries() {
        slots = lastingSlots;
    }

    void assign(Value.Local local, Value value) {
        value.emit(out);
        out.visitVarInsn(local.isLong() ? Opcodes.LSTORE : Opcodes.ISTORE, local.slot());
    }

    /** Emits an expression that has no result. */
    void perform(Value action) {
        action.emit(out);
    }

    void spend(int instructions) {
        out.visitIincInsn(BUDGET.slot(), -instructions);
    }

    /** @param test one of the opcodes from IFEQ to IFLE, which compare with zero */
    void jumpIf(Value left, int test, Value right, Label target) {
        left.emit(out);
        if (left.isLong()) {
            right.emit(out);
            out.visitInsn(Opcodes.LCMP);
            out.visitJumpInsn(test, target);
        } else if (right.is(0)) {
            out.visitJumpInsn(test, target);
        } else {
            right.emit(out);
            out.visitJumpInsn(test + Opcodes.IF_ICMPEQ - Opcodes.IFEQ, target);
        }
    }

    void jump(Label target) {
        out.visitJumpInsn(Opcodes.GOTO, target);
    }

    /** The keys are in rising order. */
    void select(Value value, int[] keys, Label[] targets, Label otherwise) {
        value.emit(out);
        if (keys.length > 1 && keys[keys.length - 1] - keys[0] == keys.length - 1) {
            out.visitTableSwitchInsn(keys[0], keys[keys.length - 1], otherwise, targets);
        } else {
            out.visitLookupSwitchInsn(otherwise, keys, targets);
        }
    }

    void place(Label label) {
        out.visitLabel(label);
        releaseTemporaries();
        if (lastFrame < 0) {
            out.visitFrame(Opcodes.F_FULL, frame.size(), frame.toArray(), 0, null);
        } else if (lastFrame != label.getOffset()) {
            out.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
        }
        lastFrame = label.getOffset();
    }

    void give(Value result) {
        result.emit(out);
        out.visitInsn(Opcodes.LRETURN);
    }

    /** Ends the method, and gives its length in bytes. */
    int finish() {
        Label end = new Label();
        out.visitLabel(end);
        out.visitMaxs(MOST_STACK, mostSlots);
        return end.getOffset();
    }

    /** Loads it as a hidden class, which the JVM unloads once its region has been dropped. */
    Region.Code define() {
        writeInitializer();
        MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, PARENT, "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(1, 1);
        try {
            return MethodHandles.lookup()
                    .defineHiddenClassWithClassData(writer.toByteArray(), constantValues, true)
                    .lookupClass()
                    .asSubclass(Region.Code.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("translated code cannot be loaded", e);
        }
    }

    private void writeInitializer() {
        MethodVisitor code = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
        Value lookup = Value.call(Type.getDescriptor(MethodHandles.Lookup.class), MethodHandles.class, "lookup");
        for (int i = 0; i < constants.size(); i++) {
            Value.Field field = constants.get(i);
            writer.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, field.name(), field.type(), null, null);
            Value.call(Type.getDescriptor(Object.class), Bytecode.class, "constantOf", lookup, Value.of(i))
                    .emit(code);
            code.visitTypeInsn(Opcodes.CHECKCAST, Type.getType(field.type()).getInternalName());
            code.visitFieldInsn(Opcodes.PUTSTATIC, NAME, field.name(), field.type());
        }
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(2, 0);
    }

    /** Called by a generated class as it is loaded. */
    static Object constantOf(MethodHandles.Lookup lookup, int index) throws IllegalAccessException {
        return MethodHandles.classDataAt(lookup, "_", Object.class, index);
    }
}
