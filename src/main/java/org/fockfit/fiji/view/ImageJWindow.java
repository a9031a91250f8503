package org.fockfit.fiji.view;

import ij.CommandListener;
import ij.Executer;
import ij.IJ;
import ij.WindowManager;
import ij.plugin.frame.PlugInFrame;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JRootPane;
import javax.swing.KeyStroke;

/**
 * A window of Swing parts that ImageJ knows: it is in the Window menu, and Close, Close All and Esc
 * reach it.
 */
public final class ImageJWindow extends PlugInFrame {
  private static final long serialVersionUID = 1L;

  private final JRootPane root = new JRootPane();
  private transient Runnable onClose = () -> {};
  private transient CommandListener closer;

  /** No larger than the screen. Its title is made unique. */
  public ImageJWindow(String title, JComponent content, int width, int height) {
    super(unused(title));
    root.setContentPane(content);
    add(root);
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    setSize(Math.min(width, screen.width), Math.min(height, screen.height));
    setLocationRelativeTo(null);
    onEscape(() -> IJ.setKeyDown(KeyEvent.VK_ESCAPE));
  }

  private static String unused(String title) {
    return IntStream.iterate(1, copy -> copy + 1)
        .mapToObj(copy -> copy == 1 ? title : title + " " + copy)
        .filter(name -> WindowManager.getWindow(name) == null)
        .findFirst()
        .get();
  }

  public void open() {
    WindowManager.addWindow(this);
    setVisible(true);
  }

  /** In place of stopping ImageJ's work. */
  public void onEscape(Runnable action) {
    root.registerKeyboardAction(
        event -> action.run(),
        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
        JComponent.WHEN_IN_FOCUSED_WINDOW);
  }

  public void onClose(Runnable action) {
    onClose = action;
  }

  public void setDefaultButton(JButton button) {
    root.setDefaultButton(button);
  }

  /** ImageJ's Close All knows only images. */
  void closingWithAll() {
    closer =
        command -> {
          if (command.equals("Close All")) {
            EventQueue.invokeLater(this::close);
          }
          return command;
        };
    Executer.addCommandListener(closer);
  }

  /** ImageJ also disposes of windows directly, and from any thread. */
  @Override
  public void dispose() {
    Executer.removeCommandListener(closer);
    EventQueue.invokeLater(onClose);
    super.dispose();
  }
}
