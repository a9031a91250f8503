// From a camera stack to each ion's motional state, step by step, on five simulated ions.
// For your own data, open the stack instead and give its pulse lengths.
times = "times=0:2.5:247.5";
run("Simulate Fock Data...", "kind=ions r=0,0.3,0.6,0.9,1.2 nbar=0.1,0.3,0.05,0.2,0 shots=100 " + times);

// Check these against the overlay. The next steps take the marked ions.
run("Find Ions...", "input=[Simulated ions]");
print(nResults + " ions");

run("Read Out Ions...", "input=[Simulated ions]");

run("Fit Ion Stack...", "input=[Simulated ions] " + times);
for (row = 0; row < nResults; row++) {
    print(getResultString("label", row) + ": r = " + getResult("r", row) + ", nbar = " + getResult("nbar", row)
        + ", " + getResultString("status", row));
}
