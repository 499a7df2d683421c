"""Writes synthetic receiver files with h5py and NumPy, for arrays.test.ts."""
import os
import sys

import h5py
import numpy as np

START_S = 1717408800  # 2024-06-03T10:00:00Z
TIMES_S = START_S + 0.5 * np.arange(40)
FREQUENCIES_HZ = 30e6 + 0.25e6 * np.arange(50)
# Each level tells its sweep, antenna and channel.
DBM = -90 + np.arange(40)[:, None, None] + 0.25 * np.arange(3)[None, :, None] + np.arange(50) / 256


def write(name, power, time=TIMES_S, frequency=FREQUENCIES_HZ, opening={}, **storage):
    with h5py.File(name, "w", **opening) as file:
        file.create_dataset("rx/power", data=power, **storage).attrs["units"] = "dBm"
        file["rx/time"] = time
        file["rx/freq"] = frequency


def layouts():
    write("plain.h5", DBM)
    write("gzip.h5", DBM.astype("f4"), chunks=(7, 2, 16), compression="gzip", shuffle=True, fletcher32=True)
    write("latest.h5", DBM, opening={"libver": "latest", "userblock_size": 512}, chunks=(1, 3, 50), maxshape=(None, 3, 50))
    write("big-endian.h5", DBM.astype(">f4"), TIMES_S.astype(">f8"))
    write("descending.h5", DBM[:, :, ::-1], frequency=FREQUENCIES_HZ[None, ::-1])
    write("turned.h5", DBM.transpose(2, 1, 0), TIMES_S / 86400 + 2440587.5, FREQUENCIES_HZ / 1e6, compression="gzip")
    write("calendar.h5", DBM, (1000 * TIMES_S).astype("i8").astype("M8[ms]").astype("S23"))
    write("unfilled.h5", np.concatenate([DBM, 0 * DBM]), np.concatenate([TIMES_S, 0 * TIMES_S]))
    write("lzf.h5", DBM, compression="lzf")
    write("float32-time.h5", DBM, TIMES_S.astype("f4"))
    os.mkdir("parts")
    write("parts/b.h5", DBM[:25], TIMES_S[:25])
    write("parts/a.h5", DBM[25:], TIMES_S[25:])
    with h5py.File("correlator.h5", "w") as file:
        file["vis"] = (10 ** (DBM / 10)).astype("c16")
        file["index/time"] = np.array([(7, 1e9 * t) for t in TIMES_S], dtype=[("count", "u8"), ("ns", "i8")])
        file["elapsed"] = TIMES_S - START_S
        file.attrs["start_time"] = "2024-06-03 10:00:00"
    with h5py.File("virtual.h5", "w") as file:
        layout = h5py.VirtualLayout(DBM.shape, "f8")
        layout[:] = h5py.VirtualSource("plain.h5", "rx/power", DBM.shape)
        file.create_virtual_dataset("rx/power", layout)
        file["rx/time"], file["rx/freq"] = TIMES_S, FREQUENCIES_HZ
    np.save("run_2024-06-03_10-00-00.npy", np.asfortranarray(DBM.astype(">f4")))
    os.mkdir("numpy")
    np.save("numpy/power.npy", 10 ** (DBM / 10 - 3))
    np.save("numpy/time.npy", (1000 * TIMES_S).astype("i8").astype("M8[ms]"))
    np.save("numpy/text.npy", np.datetime_as_string((1000 * TIMES_S).astype("i8").astype("M8[ms]")))
    np.save("numpy/freq_mhz.npy", FREQUENCIES_HZ / 1e6)


def convert(target, *tables):
    """Our sweeps tables, one for each antenna, as one file in milliwatts."""
    cells = [np.loadtxt(table, str, delimiter=",") for table in tables]
    with h5py.File(target, "w") as file:
        power = np.stack([10 ** (table[1:, 1:].astype(float) / 10) for table in cells], axis=1)
        file.create_dataset("power", data=power, compression="gzip")
        file["time"] = np.char.rstrip(cells[0][1:, 0], "Z").astype("M8[us]").astype("i8")
        file["frequency"] = cells[0][0, 1:].astype(float)


{"layouts": layouts, "convert": convert}[sys.argv[1]](*sys.argv[2:])
