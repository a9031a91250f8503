#@ Dataset stack
#@ String (label="Pulse lengths in microseconds", value="0:2.5:247.5") times

# Fits each ion of the active stack. An ImageJ2 Dataset is passed as it is.
from org.fockfit import FockFit

for ion in FockFit.fitIonStack(stack, "times=" + times):
    print("%s: r = %.3f, nbar = %.3f, %s" % (ion.text("label"), ion.number("r"), ion.number("nbar"), ion.text("status")))
