package org.venule.scenarios.tools.comparison;

import java.util.List;
import java.util.Locale;

/** The speed-ups as bars with their confidence intervals, in SVG. Its labels are names that Venule has checked. */
final class SpeedUpPlot {

    private static final int LEFT = 260;
    private static final int BARS_WIDTH = 400;
    private static final int RIGHT = 150;
    private static final int TOP = 40;
    private static final int ROW = 26;

    private SpeedUpPlot() {}

    static String svg(List<CandidateResult> results, boolean complete) {
        double greatest = results.stream()
                .mapToDouble(each -> each.speedUp().mean())
                .max()
                .orElse(1);
        double scale = BARS_WIDTH / (1.1 * greatest);
        int bottom = TOP + ROW * results.size();
        StringBuilder svg = new StringBuilder(format(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'"
                        + " font-family='sans-serif' font-size='13'>",
                LEFT + BARS_WIDTH + RIGHT, bottom + ROW));
        svg.append("<rect width='100%' height='100%' fill='white'/>\n");
        svg.append(format(
                "<text x='10' y='22'>Speed-up by strategy, kernel and threads,"
                        + " with 95 %% confidence intervals%s</text>",
                complete ? "" : " (incomplete)"));
        for (int row = 0; row < results.size(); row++) {
            svg.append(bar(results.get(row), TOP + ROW * row + ROW / 2, scale));
        }
        return svg
                + format("<path d='M%.1f %dV%d' stroke='gray' stroke-dasharray='4'/></svg>", LEFT + scale, TOP, bottom);
    }

    private static String bar(CandidateResult result, int middle, double scale) {
        Ratio speedUp = result.speedUp();
        String interval = Double.isNaN(speedUp.low())
                ? ""
                : format(
                        "<path d='M%.1f %dH%.1f' stroke='black'/>",
                        LEFT + scale * speedUp.low(), middle, LEFT + Math.min(BARS_WIDTH, scale * speedUp.high()));
        return format("<text x='%d' y='%d' text-anchor='end'>%s</text>", LEFT - 8, middle + 4, result.candidate())
                + format(
                        "<path d='M%d %dh%.1f' stroke='#6ba3d6' stroke-width='18'/>",
                        LEFT, middle, scale * speedUp.mean())
                + interval
                + format("<text x='%d' y='%d'>%s</text>", LEFT + BARS_WIDTH + 8, middle + 4, speedUp.text());
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values) + "\n";
    }
}
