// Fits a histogram and reads the result. The argument is a file; without one, data are simulated.
input = getArgument();
if (input == "") {
    run("Simulate Fock Data...", "kind=histogram r=1 nbar=0.05 shots=10000 resolved=21");
    input = "Results";
}
run("Fit Fock Histogram...", "input=[" + input + "]");
print("status: " + getResultString("status", 0));
print("r = " + getResult("r", 0) + " (" + getResult("r_lo", 0) + " to " + getResult("r_hi", 0) + ")");
print("nbar = " + getResult("nbar", 0));
