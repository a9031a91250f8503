package org.fockfit.fiji.view;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.JEditorPane;
import javax.swing.JPanel;
import javax.swing.event.HyperlinkEvent;
import javax.swing.text.html.HTMLDocument;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.fockfit.text.ManualPages;

/** Shows the manual, and follows its links. */
public final class ManualWindow {
  private static final List<Extension> TABLES = Collections.singletonList(TablesExtension.create());
  private static final int WIDTH = 940;
  private static final int HEIGHT = 720;

  /** The pictures were drawn on white, so the page is too. */
  private static final String STYLE =
      "<style>body{font-family:sans-serif;font-size:11px;color:black;margin:12px}"
          + " pre{background:#f0f0f0;padding:6px} th{text-align:left;background:#e4e4e4}"
          + " td{border-bottom:1px solid #dddddd} a{color:#0b57a8}</style>";

  private final JEditorPane page =
      new JEditorPane() {
        @Override
        protected void paintComponent(Graphics graphics) {
          ((Graphics2D) graphics)
              .setRenderingHint(
                  RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
          super.paintComponent(graphics);
        }
      };
  private final Deque<String> visited = new ArrayDeque<>();

  private ManualWindow(String first) {
    page.setName("page");
    page.setContentType("text/html");
    page.setEditable(false);
    page.setBackground(new Color(Color.WHITE.getRGB()));
    page.addHyperlinkListener(
        link -> {
          if (link.getEventType() == HyperlinkEvent.EventType.ACTIVATED) {
            follow(link.getDescription());
          }
        });
    JPanel content = new JPanel(new BorderLayout());
    content.add(
        Widgets.row(
            FlowLayout.LEFT,
            Widgets.button("Back", this::back),
            Widgets.button("Contents", () -> show(ManualPages.FIRST))),
        BorderLayout.NORTH);
    content.add(Widgets.scrolled(page), BorderLayout.CENTER);
    show(first);
    new ImageJWindow("FockFit manual", content, WIDTH, HEIGHT).open();
  }

  /** For any thread. A page may end in # and a heading. */
  public static void open(String path) {
    ManualPages.text(path.replaceFirst("#.*", ""));
    EventQueue.invokeLater(() -> new ManualWindow(path));
  }

  private void follow(String link) {
    String path = URI.create(visited.peek()).resolve(link).toString();
    if (path.matches(".*\\.md(#.*)?")
        && ManualPages.location(path.replaceFirst("#.*", "")) != null) {
      show(path);
    }
  }

  private void back() {
    if (visited.size() > 1) {
      visited.pop();
      show(visited.pop());
    }
  }

  private void show(String path) {
    visited.push(path);
    String file = path.replaceFirst("#.*", "");
    String html =
        HtmlRenderer.builder()
            .extensions(TABLES)
            .build()
            .render(Parser.builder().extensions(TABLES).build().parse(ManualPages.text(file)));
    // Headings get the anchors that GitHub gives them.
    StringBuffer anchored = new StringBuffer();
    Matcher heading = Pattern.compile("<h\\d>(.*?)</h\\d>").matcher(html);
    while (heading.find()) {
      String name =
          heading
              .group(1)
              .toLowerCase(Locale.ROOT)
              .replaceAll("<.*?>|[^\\w -]", "")
              .replace(' ', '-');
      heading.appendReplacement(anchored, "<a name=\"" + name + "\"></a>$0");
    }
    HTMLDocument document = (HTMLDocument) page.getEditorKit().createDefaultDocument();
    document.setBase(ManualPages.location(file));
    page.setDocument(document);
    page.setText(
        "<html><head>"
            + STYLE
            + "</head><body>"
            + heading
                .appendTail(anchored)
                .toString()
                .replace("<img ", "<img width=" + (WIDTH - 100) + " ")
            + "</body></html>");
    page.setCaretPosition(0);
    if (path.contains("#")) {
      EventQueue.invokeLater(() -> page.scrollToReference(path.substring(file.length() + 1)));
    }
  }
}
