// Redraws the figures of Bezerra, Vasconcelos and Glancy, and recomputes their three tables.
// The argument is a folder to work in, or "folder;experiments" for a quicker, rougher run.
arguments = split(getArgument(), ";");
folder = getDirectory("temp") + "fockfit-paper";
experiments = 1000;
if (arguments.length > 0) folder = arguments[0];
if (arguments.length > 1) experiments = parseInt(arguments[1]);

function study(name, options) {
    run("Study Estimator...", options + " resolved=21 experiments=" + experiments + " output=[" + folder + "/" + name + "]");
}

function cell(column, row, digits) {
    return "\t" + d2s(getResult(column, row), digits);
}

// Figures 1 and 2: the weights, and the infidelity, for several priors and for unit weights.
study("priors", "r=0,1,2.5 nbar=0.01 shots=100,1000,10000 estimator=wls,ls prior=1,1;0.5,0.5;2,2;0.1,0.1 interval=none");

// Figure 3: the infidelity against N.
study("infidelity", "r=0,1,2.5 nbar=0.001,0.01,0.1,2 shots=100,300,1000,3000,10100 estimator=wls,mle interval=none");

// Tables I and III, and figure 4: the coverage of percentile and BC intervals, with examples.
for (replicates = 1000; replicates <= 2000; replicates += 1000) {
    study("coverage-" + replicates, "r=0,1,2.5 nbar=0.01 shots=10000 estimator=wls interval=percentile,bc replicates=" + replicates);
    print("Coverage with " + replicates + " replicates\ninterval\tr\tVp\tVq\tr\tnbar");
    for (row = 0; row < nResults; row++) {
        print(getResultString("interval", row) + cell("r", row, 1) + cell("vp_coverage", row, 2)
            + cell("vq_coverage", row, 2) + cell("r_coverage", row, 2) + cell("nbar_coverage", row, 2));
    }
}

// Table II: the bias over the standard deviation.
study("bias", "r=0,0.5,1,1.5,2,2.5 nbar=0.01 shots=10000 estimator=wls interval=none plot=false");
print("Bias over sigma\nr\tr\tVp\tVq\tnbar");
for (row = 0; row < nResults; row++) {
    print(d2s(getResult("r", row), 1) + cell("r_bias", row, 2) + cell("vp_bias", row, 2) + cell("vq_bias", row, 2)
        + cell("nbar_bias", row, 2));
}
print("The charts are in " + folder);
