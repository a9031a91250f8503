// Calibrates a simulated qCMOS camera, fits a spot with that calibration, and maps a field.
// The argument is a folder to work in.
folder = getArgument();
if (folder == "") folder = getDirectory("temp") + "fockfit-camera";

// Dim laser light shows every photon peak; frames without light give offset and noise.
run("Simulate Fock Data...", "kind=map size=3 r=0 nbar=0 alpha=1.2 shots=5000 output=[" + folder + "/laser.tif]");
run("Simulate Fock Data...", "kind=map size=3 r=0 nbar=0 shots=5000 seed=2 output=[" + folder + "/dark.tif]");
run("Calibrate Photon Camera...", "input=[" + folder + "/laser.tif] camera=qcmos darkframes=[" + folder + "/dark.tif]"
    + " output=[" + folder + "]");
print("gain = " + getResult("gain", 0) + ", noise = " + getResult("noise", 0));

run("Simulate Fock Data...", "kind=photons size=3 r=0.8 nbar=0.02 shots=20000 seed=3");
run("Fit Photon Stack...", "camera=qcmos calibration=[" + folder + "/calibration.json]");
print("r = " + getResult("r", 0) + ", nbar = " + getResult("nbar", 0) + ", " + getResultString("status", 0));

run("Simulate Fock Data...", "kind=map size=24 r=1 nbar=0.3 shots=1000 seed=4");
run("Map Photon Statistics...", "camera=qcmos offset=200 gain=9.3 noise=0.3 output=[" + folder + "/maps]");
print(getResult("ok", 0) + " pixels are ok");
