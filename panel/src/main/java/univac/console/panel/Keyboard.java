package univac.console.panel;

import org.lwjgl.glfw.GLFW;

/** What each key does. */
final class Keyboard {
    private static final int PAGE_LINES = 12;
    private static final int LONGEST_LINE = 4096;

    private final Scene scene;
    private final Hands hands;
    private String lastLine = "";

    Keyboard(Scene scene, Hands hands) {
        this.scene = scene;
        this.hands = hands;
    }

    void type(String text) {
        hands.takeOver();
        text.chars()
                .filter(character -> !Character.isISOControl(character))
                .limit(LONGEST_LINE - scene.typing.length())
                .forEach(character -> scene.typing.append((char) character));
    }

    /** Shift turns the scrolling keys from the printer's paper to the console's. */
    void press(int key, boolean shifted) {
        StringBuilder typing = scene.typing;
        int function = key - GLFW.GLFW_KEY_F1;
        if (function >= 0 && function < Button.BY_KEY.size()) {
            hands.press(Button.BY_KEY.get(function));
            return;
        }
        switch (key) {
            case GLFW.GLFW_KEY_ENTER, GLFW.GLFW_KEY_KP_ENTER -> {
                lastLine = typing.toString();
                typing.setLength(0);
                scene.showLatest();
                hands.enter(lastLine);
            }
            case GLFW.GLFW_KEY_BACKSPACE -> typing.setLength(Math.max(0, typing.length() - 1));
            case GLFW.GLFW_KEY_ESCAPE -> typing.setLength(0);
            case GLFW.GLFW_KEY_UP -> typing.replace(0, typing.length(), lastLine);
            case GLFW.GLFW_KEY_PAGE_UP -> scene.pullBack(shifted, PAGE_LINES);
            case GLFW.GLFW_KEY_PAGE_DOWN -> scene.pullBack(shifted, -PAGE_LINES);
            case GLFW.GLFW_KEY_HOME -> scene.pullBack(shifted, Integer.MAX_VALUE);
            case GLFW.GLFW_KEY_END -> scene.showLatest();
            default -> {}
        }
    }
}
