"""Writes the files of this folder with the programs that labs use, so that no reader is tested
against a writer of our own. Run it here with Debian's python3-h5py, python3-hdf5storage,
python3-scipy, python3-pandas, python3-tables, python3-openpyxl, python3-tifffile, python3-astropy,
python3-pil and libtiff-tools. SavedFiles.java has the same three formulas."""
import gzip
import json
import subprocess
from pathlib import Path

import h5py
import hdf5storage
import numpy as np
import openpyxl
import pandas as pd
import scipy.io
import tifffile
from astropy.io import fits
from PIL import Image

stack = np.fromfunction(lambda t, y, x: (7 * t + 31 * y + 3 * x * x + t * x) % 251, (12, 4, 5)).astype("u2")
counts = np.array([6444, 1931, 829, 410, 194, 90, 48, 27, 14, 0, 2, 1])
n = np.arange(12)
t_us = 4.0 * np.arange(40)
bright = np.rint(50 * sum(0.7 * 0.3**k * np.sin(np.pi * 0.02 * t_us * np.sqrt(k + 1)) ** 2 for k in range(30)))
p = bright / 50
other = stack[::-1] + 1
yxt = stack.transpose(1, 2, 0)


def hdf5(name, arrays, libver=None, **options):
    with h5py.File(name, "w", libver=libver) as file:
        for path, array in arrays.items():
            file.create_dataset(path, data=array, track_times=False, **(options if np.ndim(array) else {}))


def tiff(name, array, **options):
    tifffile.imwrite(name, array, **{"photometric": "minisblack", **options})


def mat73(name, variables):
    hdf5storage.savemat(name, variables, store_python_metadata=False, truncate_existing=True, compress_size_threshold=0)


def cell(items):
    array = np.empty(len(items), object)
    for i, item in enumerate(items):
        array[i] = item
    return array


def micro_manager(name, planes):
    with tifffile.TiffWriter(name) as file:
        for plane, tags in planes:
            file.write(plane, metadata=None, extratags=[(51123, "s", 0, json.dumps(tags), False)])


# Stacks.
tiff("big.tif", stack, bigtiff=True, byteorder=">")
tiff("float64.tif", stack.astype("f8"), rowsperstrip=3)
tiff("tiled.tif", stack.astype("i4"), tile=(16, 16), compression="zlib", predictor=True)
tiff("plain.tif", stack, metadata=None)
tiff("float32.tmp", stack.astype("f4"))
for name, source, codec in ("lzw", "plain.tif", "lzw:2"), ("packbits", "plain.tif", "packbits"), ("float", "float32.tmp", "zip:3"):
    subprocess.run(["tiffcp", "-r", "3", "-c", codec, source, f"{name}.tif"], check=True)
Path("float32.tmp").unlink()
tiff("one-directory.tif", stack, imagej=True, truncate=True, metadata={"axes": "TYX"})
tiff("called-channels.tif", stack, imagej=True)
tiff("channels.ome.tif", np.stack([other, stack]), metadata={"axes": "CTYX"})
tiff("slices.ome.tif", stack, metadata={"axes": "ZYX"})
tiff("unnamed-axes.tif", np.stack([other, stack], 1))
tiff("time-last.tif", yxt, metadata={"axes": "YXT"})
tiff("tiles.tif", stack, metadata={"axes": "RYX"})
tiff("modulo.ome.tif", np.stack([other, stack], 1), metadata={"axes": "TEYX"})
Path("parts.tif").unlink(missing_ok=True)
for part in np.split(stack, 2):
    tiff("parts.tif", part, append=True)
blocks = "".join(f'<TiffData FirstT="{6 * i}" IFD="0" PlaneCount="6"><UUID FileName="half{i}.ome.tif">urn:uuid:{i}</UUID></TiffData>' for i in (0, 1))
for i, part in enumerate(np.split(stack, 2)):
    tiff(f"half{i}.ome.tif", part, metadata=None, description=(
        f'<OME xmlns="http://www.openmicroscopy.org/Schemas/OME/2016-06" UUID="urn:uuid:{i}"><Image>'
        f'<Pixels DimensionOrder="XYCZT" SizeX="5" SizeY="4" SizeC="1" SizeZ="1" SizeT="12">{blocks}</Pixels></Image></OME>'))
with tifffile.TiffWriter("positions.ome.tif") as file:
    for array in other, stack:
        file.write(array, metadata={"axes": "TYX"}, photometric="minisblack")
with tifffile.TiffWriter("thumbnail.tif") as file:
    file.write(stack, photometric="minisblack")
    file.write(stack[0, :2, :2], subfiletype=1)
micro_manager("micro-manager.tif", [((stack if (c, s) == (1, 1) else other)[t], dict(FrameIndex=t, ChannelIndex=c, PositionIndex=s))
                                    for c in (0, 1) for t in range(12) for s in (0, 1)])
hdf5("stack.h5", {"camera/frames": stack, "camera/exposure": 0.01, "camera/mask": stack[0]})
hdf5("checked.h5", {"frames": stack}, "latest", chunks=(5, 3, 2), compression="gzip", shuffle=True, fletcher32=True)
hdf5("growing.h5", {"frames": yxt}, "latest", chunks=(2, 2, 5), maxshape=(4, 5, None), compression="lzf")
hdf5("each-frame.h5", {f"shots/shot{t + 1}/image": stack[t] for t in range(12)})
hdf5("two-stacks.h5", {"dark": other, "light": stack.reshape(3, 4, 4, 5)})
hdf5("labelled.h5", {"frames": yxt})
with h5py.File("labelled.h5", "a") as file:
    for axis, label in zip(file["frames"].dims, ("row", "column", "time")):
        axis.label = label
hdf5("opaque.h5", {"frames": stack, "blob": np.void(b"settings")})
with h5py.File("aborted.h5", "w") as file:
    file.create_dataset("frames", (20, 4, 5), "u2", chunks=(1, 4, 5), track_times=False)[:12] = stack
scipy.io.savemat("stack.mat", {"frames": yxt, "gain": 3.0}, do_compression=True)
scipy.io.savemat("cells.mat", {"run": {"frames": cell(list(stack))}})
mat73("stack-7.3.mat", {"frames": yxt, "note": "text"})
mat73("cells-7.3.mat", {"frames": cell(list(stack))})
np.save("stack.npy", np.asfortranarray(stack.astype(">i2")))
np.savez_compressed("stack.npz", frames=stack, times=n)
fits.HDUList([fits.PrimaryHDU(), fits.ImageHDU(stack[:, ::-1].astype("u4"), name="SCI")]).writeto("stack.fits", overwrite=True)
Path("extensions.fits.gz").unlink(missing_ok=True)
fits.HDUList([fits.PrimaryHDU(), *(fits.ImageHDU(frame[::-1]) for frame in stack)]).writeto("extensions.fits.gz")
Image.fromarray(stack[0].astype("i4")).save("frame.png")

# Histograms.
table = pd.DataFrame({"n": n, "count": counts})
hdf5("compound.h5", {"histogram": table.to_records(index=False), "settings/gains": [1.5, 2.5, 3.5]})
hdf5("two-runs.h5", {"a/n": n, "a/counts": counts[::-1], "b/n": n, "b/counts": counts})
Path("pandas.h5").unlink(missing_ok=True)
table.assign(share=counts / counts.sum()).to_hdf("pandas.h5", "table")
scipy.io.savemat("histogram.mat", {"result": {"n": n * 1.0, "counts": counts * 1.0}}, do_compression=True)
mat73("histogram-7.3.mat", {"n": n * 1.0, "counts": counts * 1.0})
np.savez("histogram.npz", hist=counts, bin_edges=np.arange(13) - 0.5)
np.save("records.npy", table.to_records(index=False))
Path("histogram.csv.gz").write_bytes(gzip.compress(table.to_csv().encode(), mtime=0))
for orient in "columns", "index", "records", "split", "table", "values":
    table.to_json(f"pandas-{orient}.json", orient=orient)
table.to_json("pandas-lines.json", orient="records", lines=True)
book = openpyxl.Workbook()
book.active.append(["Notes on the run"])
sheet = book.create_sheet("Run 7")
for row in [["Run 7"], [], [None, "n", "count"], *([None, int(a), int(b)] for a, b in zip(n, counts)), [None, "Total", "=SUM(C4:C15)"]]:
    sheet.append(row)
book.save("book.xlsx")

# Flops.
padding = np.full(9, np.nan)
hdf5("padded.h5", {"scan/Rabi.duration (s)": np.arange(49) * 4e-6, "scan/Rabi-ion number:0": np.append(p, padding), "scan/n_shots": 50})
hdf5("each-shot.h5", {"datasets/t_us": t_us, "datasets/bright": np.arange(50) < bright[:, None], "archive/dac": [1.0, 2.0, 4.0]})
prefix = "datasets/ndscan.rid_7."
hdf5("ndscan.h5", {
    prefix + "points.axis_0": t_us * 1e-6,
    prefix + "points.channel_readout": p,
    prefix + "points.channel_spread": np.sqrt(p * (1 - p) / 50),
    prefix + "axes": json.dumps([{"param": {"fqn": "flop.Flop.probe", "spec": {"unit": "us", "scale": 1e-6}}}]),
    prefix + "channels": json.dumps({"readout": {"path": "a/readout"},
                                     "spread": {"path": "a/spread", "display_hints": {"error_bar_for": "a/readout"}}})})
scipy.io.savemat("points.mat", {"scan": np.array(list(zip(t_us, p, [50] * 40)), [("t_us", "O"), ("p", "O"), ("shots", "O")])})

# What only attributes, fill values and the names of pages tell.
with h5py.File("unwritten.h5", "w") as file:
    file["shots"] = 50
    for name, values in ("t_us", t_us), ("p", p):
        file.create_dataset(name, (64,), "f8", chunks=(8,), fillvalue=np.nan, track_times=False)[:40] = values
hdf5("remarks.h5", {"scan/t": t_us * 1000, "scan/bright_bsb": np.arange(50) < bright[:, None],
                    "scan/bright_rsb": np.arange(50) < np.rint(0.3 * bright[:, None])}, compression="gzip")
with h5py.File("remarks.h5", "a") as file:
    file["scan"].attrs["unit"] = "ns"
with tifffile.TiffWriter("named-pages.tif") as file:
    for pair in zip(other, stack):
        for frame, name in zip(pair, ("ref", "signal")):
            file.write(frame, photometric="minisblack", metadata={"channel": name})
Path("two-chips.fits.gz").unlink(missing_ok=True)
fits.HDUList([fits.PrimaryHDU(), *(fits.ImageHDU(frame[::-1], name=name) for pair in zip(other, stack)
                                   for frame, name in zip(pair, ("CCD1", "CCD2")))]).writeto("two-chips.fits.gz")
