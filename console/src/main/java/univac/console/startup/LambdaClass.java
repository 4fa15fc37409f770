package univac.console.startup;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * The class of one lambda. Its parts are those that {@link java.lang.invoke.LambdaMetafactory#metafactory} is given.
 *
 * @param factory from the values that are captured to the interface
 * @param erased the type of the interface's method
 * @param body the method that it calls
 * @param instantiated the type of the interface's method, with the type arguments filled in
 */
record LambdaClass(
        String name, String nestHost, Type factory, String method, Type erased, Handle body, Type instantiated) {
    /** The name of the static method that gives an instance. */
    static final String FACTORY = "of";

    private static final String OBJECT = "java/lang/Object";
    private static final String CONSTRUCTOR = "<init>";
    private static final String ONLY_INSTANCE = "INSTANCE";

    /** Whether it needs no conversion but casts and boxing. The few others are left to Java. */
    boolean isPlain() {
        List<Type> given = new ArrayList<>(List.of(factory.getArgumentTypes()));
        given.addAll(List.of(instantiated.getArgumentTypes()));
        List<Type> taken = bodyArguments();
        return body.getTag() != H_INVOKESPECIAL
                && IntStream.range(0, given.size()).allMatch(at -> isPlain(given.get(at), taken.get(at)))
                && (instantiated.getReturnType().equals(Type.VOID_TYPE)
                        || isPlain(bodyResult(), instantiated.getReturnType()));
    }

    byte[] bytes() {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        String[] interfaces = {factory.getReturnType().getInternalName()};
        writer.visit(V17, ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC, name, null, OBJECT, interfaces);
        writer.visitNestHost(nestHost);
        writeConstructor(writer);
        writeFactory(writer);
        writeMethod(writer);
        return writer.toByteArray();
    }

    private static boolean isPlain(Type from, Type to) {
        return !isPrimitive(to) || from.equals(to) || from.equals(wrapper(to));
    }

    private void writeConstructor(ClassWriter writer) {
        MethodVisitor code = writer.visitMethod(ACC_PRIVATE, CONSTRUCTOR, constructorType(), null, null);
        code.visitVarInsn(ALOAD, 0);
        code.visitMethodInsn(INVOKESPECIAL, OBJECT, CONSTRUCTOR, "()V", false);
        int slot = 1;
        int index = 0;
        for (Type captured : factory.getArgumentTypes()) {
            writer.visitField(ACC_PRIVATE | ACC_FINAL, field(index), captured.getDescriptor(), null, null);
            code.visitVarInsn(ALOAD, 0);
            code.visitVarInsn(captured.getOpcode(ILOAD), slot);
            code.visitFieldInsn(PUTFIELD, name, field(index++), captured.getDescriptor());
            slot += captured.getSize();
        }
        end(code, Type.VOID_TYPE);
    }

    private void writeFactory(ClassWriter writer) {
        MethodVisitor code = writer.visitMethod(ACC_STATIC, FACTORY, factory.getDescriptor(), null, null);
        if (factory.getArgumentCount() > 0) {
            construct(code);
        } else {
            String type = factory.getReturnType().getDescriptor();
            writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, ONLY_INSTANCE, type, null, null);
            MethodVisitor initializer = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
            construct(initializer);
            initializer.visitFieldInsn(PUTSTATIC, name, ONLY_INSTANCE, type);
            end(initializer, Type.VOID_TYPE);
            code.visitFieldInsn(GETSTATIC, name, ONLY_INSTANCE, type);
        }
        end(code, factory.getReturnType());
    }

    private void construct(MethodVisitor code) {
        code.visitTypeInsn(NEW, name);
        code.visitInsn(DUP);
        int slot = 0;
        for (Type captured : factory.getArgumentTypes()) {
            code.visitVarInsn(captured.getOpcode(ILOAD), slot);
            slot += captured.getSize();
        }
        code.visitMethodInsn(INVOKESPECIAL, name, CONSTRUCTOR, constructorType(), false);
    }

    private void writeMethod(ClassWriter writer) {
        MethodVisitor code = writer.visitMethod(ACC_PUBLIC, method, erased.getDescriptor(), null, null);
        if (body.getTag() == H_NEWINVOKESPECIAL) {
            code.visitTypeInsn(NEW, body.getOwner());
            code.visitInsn(DUP);
        }
        int index = 0;
        for (Type captured : factory.getArgumentTypes()) {
            code.visitVarInsn(ALOAD, 0);
            code.visitFieldInsn(GETFIELD, name, field(index++), captured.getDescriptor());
        }
        int slot = 1;
        for (int at = 0; at < erased.getArgumentCount(); at++) {
            Type given = erased.getArgumentTypes()[at];
            Type actual = instantiated.getArgumentTypes()[at];
            code.visitVarInsn(given.getOpcode(ILOAD), slot);
            convert(code, given, actual);
            Type taken = bodyArguments().get(index + at);
            if (isPrimitive(actual) || isPrimitive(taken)) {
                convert(code, actual, taken);
            }
            slot += given.getSize();
        }
        code.visitMethodInsn(invocation(), body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
        if (!erased.getReturnType().equals(Type.VOID_TYPE)) {
            convert(code, bodyResult(), erased.getReturnType());
        }
        end(code, erased.getReturnType());
    }

    private static void convert(MethodVisitor code, Type from, Type to) {
        if (from.equals(to)) {
            return;
        }
        if (isPrimitive(from)) {
            Type wrapper = wrapper(from);
            code.visitMethodInsn(
                    INVOKESTATIC, wrapper.getInternalName(), "valueOf", Type.getMethodDescriptor(wrapper, from), false);
        } else if (isPrimitive(to)) {
            code.visitMethodInsn(
                    INVOKEVIRTUAL,
                    from.getInternalName(),
                    to.getClassName() + "Value",
                    Type.getMethodDescriptor(to),
                    false);
        } else if (!to.getInternalName().equals(OBJECT)) {
            code.visitTypeInsn(CHECKCAST, to.getInternalName());
        }
    }

    private static void end(MethodVisitor code, Type result) {
        code.visitInsn(result.getOpcode(IRETURN));
        code.visitMaxs(0, 0);
    }

    private int invocation() {
        return switch (body.getTag()) {
            case H_INVOKESTATIC -> INVOKESTATIC;
            case H_INVOKEINTERFACE -> INVOKEINTERFACE;
            case H_NEWINVOKESPECIAL -> INVOKESPECIAL;
            default -> INVOKEVIRTUAL;
        };
    }

    /** They begin with the receiver, if the body has one. */
    private List<Type> bodyArguments() {
        List<Type> arguments = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
        if (body.getTag() != H_INVOKESTATIC && body.getTag() != H_NEWINVOKESPECIAL) {
            arguments.add(0, Type.getObjectType(body.getOwner()));
        }
        return arguments;
    }

    private Type bodyResult() {
        return body.getTag() == H_NEWINVOKESPECIAL
                ? Type.getObjectType(body.getOwner())
                : Type.getReturnType(body.getDesc());
    }

    private String constructorType() {
        return Type.getMethodDescriptor(Type.VOID_TYPE, factory.getArgumentTypes());
    }

    private static String field(int index) {
        return "captured" + index;
    }

    static boolean isPrimitive(Type type) {
        return type.getSort() < Type.ARRAY;
    }

    static Type wrapper(Type primitive) {
        return Type.getType(MethodType.fromMethodDescriptorString(Type.getMethodDescriptor(primitive), null)
                .wrap()
                .returnType());
    }
}
