// Fits a folder's CSV files one at a time, for when each result decides what to do next.
// A bad file stops this loop; Batch Fit would go on. The argument is the folder.
folder = getArgument();
if (folder == "") folder = getDirectory("Choose the folder to fit");
names = getFileList(folder);
Array.sort(names);
for (i = 0; i < names.length; i++) {
    if (endsWith(names[i], ".csv")) {
        run("Fit Fock Histogram...", "input=[" + folder + "/" + names[i] + "] plot=false");
        if (getResultString("status", 0) == "ok" && getResult("vq_hi", 0) < 0.5) {
            print(names[i] + " is squeezed by " + d2s(getResult("squeezing_db", 0), 1) + " dB");
        } else {
            print(names[i] + " shows no squeezing below the vacuum");
        }
    }
}
