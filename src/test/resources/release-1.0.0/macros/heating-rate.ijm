// A heating rate from sideband scans taken after several delays, with the delay in each file's name.
// The scans are simulated here, at 0.05 quanta per ms. The argument is a folder to work in.
folder = getArgument();
if (folder == "") folder = getDirectory("temp") + "fockfit-heating";
for (delay = 0; delay <= 20; delay += 4) {
    run("Simulate Fock Data...", "kind=flops r=0 nbar=" + (0.1 + 0.05 * delay) + " shots=200 seed=" + (delay + 1)
        + " output=[" + folder + "/delay_" + delay + "ms.csv]");
}

run("Batch Fit...", "input=[" + folder + "] pattern=delay_*.csv command=flops model=thermal series=last"
    + " output=[" + folder + "/fits]");

// The columns of series.csv start with label, quantity, points, slope, slope_lo and slope_hi.
lines = split(File.openAsString(folder + "/fits/series.csv"), "\n");
for (i = 1; i < lines.length; i++) {
    cells = split(lines[i], ",");
    if (cells[1] == "mean_n") {
        print("heating rate = " + d2s(parseFloat(cells[3]), 4) + " quanta/ms (" + d2s(parseFloat(cells[4]), 4)
            + " to " + d2s(parseFloat(cells[5]), 4) + ")");
    }
}
