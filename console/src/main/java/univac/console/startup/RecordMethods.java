package univac.console.startup;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.POP;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Writes out the {@code equals} and {@code hashCode} that a record is given, which Java would put together from method
 * handles when each first ran. The hash codes are the same as Java's.
 */
final class RecordMethods extends ClassVisitor {
    private static final String OBJECTS = "java/util/Objects";

    /** The bootstrap method is given the record and the names of its components, and then their fields. */
    private static final int FIRST_FIELD = 2;

    private static final int HASH_MULTIPLIER = 31;

    RecordMethods(ClassVisitor next) {
        super(ASM9, next);
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        return new MethodVisitor(api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
            @Override
            public void visitInvokeDynamicInsn(String method, String type, Handle bootstrap, Object... arguments) {
                if (!bootstrap.getOwner().equals("java/lang/runtime/ObjectMethods") || method.equals("toString")) {
                    super.visitInvokeDynamicInsn(method, type, bootstrap, arguments);
                    return;
                }
                List<Handle> fields = Arrays.stream(arguments, FIRST_FIELD, arguments.length)
                        .map(Handle.class::cast)
                        .toList();
                if (method.equals("equals")) {
                    writeEquals(this, ((Type) arguments[0]).getInternalName(), fields);
                } else {
                    writeHashCode(this, fields);
                }
            }
        };
    }

    /** The stack holds the record, and is left with the result. */
    private static void writeHashCode(MethodVisitor code, List<Handle> fields) {
        code.visitInsn(POP);
        code.visitInsn(ICONST_0);
        for (Handle field : fields) {
            code.visitIntInsn(BIPUSH, HASH_MULTIPLIER);
            code.visitInsn(IMUL);
            code.visitVarInsn(ALOAD, 0);
            get(code, field);
            Type type = Type.getType(field.getDesc());
            if (LambdaClass.isPrimitive(type)) {
                callWrapper(code, "hashCode", type);
            } else {
                code.visitMethodInsn(INVOKESTATIC, OBJECTS, "hashCode", "(Ljava/lang/Object;)I", false);
            }
            code.visitInsn(IADD);
        }
    }

    /** The stack holds the record and the other object. All but the last way out return by themselves. */
    private static void writeEquals(MethodVisitor code, String record, List<Handle> fields) {
        Label different = new Label();
        Label notSame = new Label();
        code.visitJumpInsn(IF_ACMPNE, notSame);
        code.visitInsn(ICONST_1);
        code.visitInsn(IRETURN);
        place(code, notSame);
        code.visitVarInsn(ALOAD, 1);
        code.visitTypeInsn(INSTANCEOF, record);
        code.visitJumpInsn(IFEQ, different);
        for (Handle field : fields) {
            code.visitVarInsn(ALOAD, 0);
            get(code, field);
            code.visitVarInsn(ALOAD, 1);
            code.visitTypeInsn(CHECKCAST, record);
            get(code, field);
            Type type = Type.getType(field.getDesc());
            if (LambdaClass.isPrimitive(type)) {
                callWrapper(code, "compare", type, type);
                code.visitJumpInsn(IFNE, different);
            } else {
                code.visitMethodInsn(INVOKESTATIC, OBJECTS, "equals", "(Ljava/lang/Object;Ljava/lang/Object;)Z", false);
                code.visitJumpInsn(IFEQ, different);
            }
        }
        code.visitInsn(ICONST_1);
        code.visitInsn(IRETURN);
        place(code, different);
        code.visitInsn(ICONST_0);
    }

    private static void place(MethodVisitor code, Label label) {
        code.visitLabel(label);
        code.visitFrame(F_SAME, 0, null, 0, null);
    }

    private static void get(MethodVisitor code, Handle field) {
        code.visitFieldInsn(GETFIELD, field.getOwner(), field.getName(), field.getDesc());
    }

    private static void callWrapper(MethodVisitor code, String method, Type... primitives) {
        String wrapper = LambdaClass.wrapper(primitives[0]).getInternalName();
        code.visitMethodInsn(INVOKESTATIC, wrapper, method, Type.getMethodDescriptor(Type.INT_TYPE, primitives), false);
    }
}
