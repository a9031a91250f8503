// Fits counts from a script. In Fiji's plugins folder, this appears in the Plugins menu.
import org.fockfit.FockFit

long[] counts = [6444, 1931, 829, 410, 194, 90, 48, 27, 14, 7, 2, 2, 0, 1, 0, 1]
def fit = FockFit.fitHistogram(counts, "level=0.95")
println "status: ${fit.text('status')}"
for (column in ["r", "nbar"]) {
    println "$column = ${fit.number(column)} (${fit.number(column + '_lo')} to ${fit.number(column + '_hi')})"
}
