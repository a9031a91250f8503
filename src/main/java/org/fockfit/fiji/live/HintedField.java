package org.fockfit.fiji.live;

import java.awt.AlphaComposite;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import javax.swing.JTextField;

/** A text field that shows, while it is empty, what that stands for. */
final class HintedField extends JTextField {
  private static final long serialVersionUID = 1L;

  private final String hint;

  HintedField(String hint) {
    super(1);
    this.hint = hint;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (getText().isEmpty()) {
      Graphics2D own = (Graphics2D) graphics.create();
      own.setRenderingHint(
          RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
      own.setComposite(AlphaComposite.SrcOver.derive(0.6f));
      own.setColor(getForeground());
      own.setFont(getFont().deriveFont(Font.ITALIC));
      own.drawString(hint, getInsets().left + 2, getBaseline(getWidth(), getHeight()));
      own.dispose();
    }
  }
}
