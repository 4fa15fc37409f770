package univac.console.startup;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Gives each lambda and method reference of a class a {@link LambdaClass}, as Java would when it first ran. */
final class Lambdas extends ClassVisitor {
    private final List<LambdaClass> classes = new ArrayList<>();
    private String owner = "";
    private String nestHost = "";

    Lambdas(ClassVisitor next) {
        super(Opcodes.ASM9, next);
    }

    List<LambdaClass> classes() {
        return classes;
    }

    @Override
    public void visit(
            int version,
            int access,
            String name,
            @Nullable String signature,
            @Nullable String parent,
            String @Nullable [] interfaces) {
        owner = name;
        nestHost = name;
        super.visit(version, access, name, signature, parent, interfaces);
    }

    @Override
    public void visitNestHost(String host) {
        nestHost = host;
        super.visitNestHost(host);
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        return new MethodVisitor(api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
            @Override
            public void visitInvokeDynamicInsn(String method, String factory, Handle bootstrap, Object... arguments) {
                if (bootstrap.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                        && bootstrap.getName().equals("metafactory")) {
                    LambdaClass lambda = new LambdaClass(
                            owner + "$$" + classes.size(),
                            nestHost,
                            Type.getMethodType(factory),
                            method,
                            (Type) arguments[0],
                            (Handle) arguments[1],
                            (Type) arguments[2]);
                    if (lambda.isPlain()) {
                        classes.add(lambda);
                        visitMethodInsn(Opcodes.INVOKESTATIC, lambda.name(), LambdaClass.FACTORY, factory, false);
                        return;
                    }
                }
                super.visitInvokeDynamicInsn(method, factory, bootstrap, arguments);
            }
        };
    }
}
