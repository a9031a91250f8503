// Fits every table in a folder, into its subfolder "fits". The argument is the folder.
folder = getArgument();
if (folder == "") folder = getDirectory("Choose the folder to fit");
run("Batch Fit...", "input=[" + folder + "] output=[" + folder + "/fits]");
for (row = 0; row < nResults; row++) {
    if (getResultString("status", row) != "ok") {
        print(getResultString("source", row) + ": " + getResultString("message", row));
    }
}
print(nResults + " rows in " + folder + "/fits/results.csv");
