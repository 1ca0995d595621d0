package io.extremum.engine.expression.tape;

import io.extremum.engine.expression.Arithmetic;
import io.extremum.engine.expression.IntList;
import io.extremum.engine.expression.Op;
import java.lang.invoke.MethodHandles;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes a tape as a hidden class, which is unloaded with its last evaluator. Only operations and numbers reach the
 * class, never a user's text. The code is cut into methods below the 8,000 bytes past which HotSpot does not compile.
 */
final class KernelCompiler {
    /** Keeps the constant pool within its 65,535 entries, and the JIT's work within a second or so. */
    private static final int MAX_SLOTS_AND_OUTPUTS = 20_000;
    /** Two loads of 7 bytes, a call of 3, a local store of 4 and a spill of 9 are the most that an action takes. */
    private static final int ACTIONS_PER_METHOD = 250;

    private static final String NAME = Type.getInternalName(Kernel.class) + "Code";
    private static final String SIGNATURE = "([DI[DI[D)V";
    private static final int IN = 0;
    private static final int OUT = 2;
    private static final int SLOTS = 4;
    private static final int FIRST_LOCAL = 5;

    private final Tape tape;
    /** In order of execution: a step, or the complement of an output to store. */
    private final int[] actions;
    /** For each slot, the action that makes it and the last action that reads it. */
    private final int[] madeAt;

    private final int[] lastReadAt;

    private KernelCompiler(Tape tape) {
        this.tape = tape;
        actions = schedule(tape);
        madeAt = new int[tape.slotCount()];
        lastReadAt = new int[tape.slotCount()];
        for (int at = 0; at < actions.length; at++) {
            int action = actions[at];
            if (action < 0) {
                lastReadAt[tape.outputs[~action]] = at;
            } else {
                madeAt[tape.firstStep + action] = at;
                lastReadAt[tape.left[action]] = at;
                lastReadAt[tape.right[action]] = at;
            }
        }
    }

    static boolean accepts(Tape tape) {
        return tape.slotCount() + tape.outputs.length <= MAX_SLOTS_AND_OUTPUTS;
    }

    static Kernel compile(Tape tape) {
        try {
            Class<?> code = MethodHandles.lookup()
                    .defineHiddenClass(new KernelCompiler(tape).write(), true)
                    .lookupClass();
            return (Kernel) code.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the compiled expression could not be loaded", e);
        }
    }

    /** The steps come output by output, so each output is stored as soon as it is known. */
    private static int[] schedule(Tape tape) {
        IntList actions = new IntList();
        int step = 0;
        for (int output = 0; output < tape.outputs.length; output++) {
            while (tape.firstStep + step <= tape.outputs[output]) {
                actions.add(step++);
            }
            actions.add(~output);
        }
        return actions.toArray();
    }

    private byte[] write() {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        String object = Type.getInternalName(Object.class);
        String[] interfaces = {Type.getInternalName(Kernel.class)};
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, NAME, null, object, interfaces);
        MethodVisitor constructor = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, object, "<init>", "()V", false);
        end(constructor);
        MethodVisitor run = writer.visitMethod(Opcodes.ACC_PUBLIC, "run", SIGNATURE, null, null);
        for (int first = 0; first < actions.length; first += ACTIONS_PER_METHOD) {
            String name = "part" + first;
            writePart(writer.visitMethod(Opcodes.ACC_STATIC, name, SIGNATURE, null, null), first);
            for (int argument = 1; argument <= FIRST_LOCAL; argument++) {
                run.visitVarInsn(argument % 2 == 1 ? Opcodes.ALOAD : Opcodes.ILOAD, argument);
            }
            run.visitMethodInsn(Opcodes.INVOKESTATIC, NAME, name, SIGNATURE, false);
        }
        end(run);
        return writer.toByteArray();
    }

    private void writePart(MethodVisitor code, int first) {
        int end = Math.min(actions.length, first + ACTIONS_PER_METHOD);
        for (int at = first; at < end; at++) {
            int action = actions[at];
            if (action < 0) {
                address(code, OUT, ~action);
                load(code, tape.outputs[~action], first);
                code.visitInsn(Opcodes.DASTORE);
                continue;
            }
            load(code, tape.left[action], first);
            if (tape.ops[action].arity() == 2) {
                load(code, tape.right[action], first);
            }
            operate(code, tape.ops[action]);
            code.visitVarInsn(Opcodes.DSTORE, FIRST_LOCAL + 2 * (at - first));
            int slot = tape.firstStep + action;
            if (lastReadAt[slot] >= end) {
                address(code, SLOTS, slot);
                load(code, slot, first);
                code.visitInsn(Opcodes.DASTORE);
            }
        }
        end(code);
    }

    private void load(MethodVisitor code, int slot, int firstAction) {
        if (slot >= tape.firstStep && madeAt[slot] >= firstAction) {
            code.visitVarInsn(Opcodes.DLOAD, FIRST_LOCAL + 2 * (madeAt[slot] - firstAction));
        } else if (slot >= tape.inputCount && slot < tape.firstStep) {
            code.visitLdcInsn(tape.constants[slot - tape.inputCount]);
        } else {
            address(code, slot < tape.inputCount ? IN : SLOTS, slot);
            code.visitInsn(Opcodes.DALOAD);
        }
    }

    private static void address(MethodVisitor code, int array, int index) {
        code.visitVarInsn(Opcodes.ALOAD, array);
        code.visitIntInsn(Opcodes.SIPUSH, index);
        if (array != SLOTS) {
            code.visitVarInsn(Opcodes.ILOAD, array + 1);
            code.visitInsn(Opcodes.IADD);
        }
    }

    private static void operate(MethodVisitor code, Op op) {
        switch (op) {
            case ADD -> code.visitInsn(Opcodes.DADD);
            case SUBTRACT -> code.visitInsn(Opcodes.DSUB);
            case MULTIPLY -> code.visitInsn(Opcodes.DMUL);
            case DIVIDE -> code.visitInsn(Opcodes.DDIV);
            case NEGATE -> code.visitInsn(Opcodes.DNEG);
            case SQUARE -> {
                code.visitInsn(Opcodes.DUP2);
                code.visitInsn(Opcodes.DMUL);
            }
            case SIGN -> call(code, Math.class, "signum", 1);
            case MASK, POWER, ASINH, ACOSH, ATANH, ERF, POSITIVE, NONNEGATIVE ->
                call(code, Arithmetic.class, op.label(), op.arity());
            default -> call(code, Math.class, op.label(), op.arity());
        }
    }

    private static void call(MethodVisitor code, Class<?> owner, String name, int arity) {
        String signature = arity == 1 ? "(D)D" : "(DD)D";
        code.visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(owner), name, signature, false);
    }

    private static void end(MethodVisitor code) {
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
        code.visitEnd();
    }
}
