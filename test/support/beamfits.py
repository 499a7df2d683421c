"""Reads a beamfits with astropy and healpy as pyuvdata would, and compares it with octocal's tables.

Usage: beamfits.py FILE TABLE BEARING [TABLE BEARING], or for a map: beamfits.py FILE TABLE BEARING NAME
"""
import csv
import json
import sys

import healpy
import numpy as np
from astropy.io import fits


def axis(header, n):
    index = np.arange(header[f"NAXIS{n}"]) + 1 - header[f"CRPIX{n}"]
    return header[f"CRVAL{n}"] + header[f"CDELT{n}"] * index


def columns(path, keep=lambda row: True):
    rows = [row for row in csv.DictReader(open(path)) if keep(row)]
    return lambda name: np.array([{"true": 1, "false": 0}.get(row[name], row[name]) for row in rows], float)


def from_east(azimuth_deg, bearing_deg):
    """+x points to the bearing, clockwise from north, and +y to its left."""
    bearing, azimuth = np.radians(bearing_deg), np.radians(azimuth_deg)
    x, y = np.array([np.sin(bearing), np.cos(bearing)]), np.array([-np.cos(bearing), np.sin(bearing)])
    east, north = np.outer(x, np.cos(azimuth)) + np.outer(y, np.sin(azimuth))
    return np.arctan2(north, east)


def nearest(values, wanted):
    index = np.abs(values[:, None] - wanted).argmin(axis=0)
    return index, np.isclose(values[index], wanted, rtol=1e-9)


def efield(hdus, arguments):
    header, basis = hdus[0].header, hdus["BASISVEC"]
    assert all(np.array_equal(axis(header, n), axis(basis.header, n)) for n in (1, 2))
    assert basis.header["COORDSYS"] == "az_za" and np.all(basis.data == np.eye(2)[:, :, None, None])
    assert axis(header, 1)[0] == 0 and axis(header, 1)[-1] + header["CDELT1"] == 360
    data = (hdus[0].data[0] + 1j * hdus[0].data[1])[:, 0]
    orders = np.fft.fftfreq(header["NAXIS1"], 1 / header["NAXIS1"])
    series = np.fft.fft(data) / len(orders)
    for feed, (path, bearing) in enumerate(zip(arguments[::2], arguments[1::2])):
        column = columns(path)
        frequency, found = nearest(axis(header, 3), 1e6 * column("frequency_mhz"))
        zenith, _ = nearest(axis(header, 2), column("zenith_deg"))
        wanted = np.array([column(f"h_{p}_m") * np.exp(1j * np.radians(column(f"h_{p}_phase_deg"))) for p in ("phi", "theta")])
        if header["NORMSTD"] == "peak":
            power = (np.abs(wanted) ** 2).sum(axis=0)
            wanted /= np.sqrt([power[frequency == i].max() for i in range(header["NAXIS3"])])[frequency]
        for sign in (1, -1):
            turns = np.exp(1j * np.outer(from_east(sign * column("azimuth_deg"), float(bearing)), orders))
            ours = (series[:, feed, frequency, zenith] * turns).sum(axis=-1) * np.array([[sign], [1]])
            yield np.abs(ours - wanted)[:, found].max() / np.abs(wanted).max()


def power(hdus, arguments):
    path, bearing, name = arguments
    header, pixels = hdus[0].header, hdus["HPX_INDS"].data["hpx_inds"]
    column = columns(path, lambda row: row["map"] == name)
    frequency, found = nearest(axis(header, 2), 1e6 * column("frequency_mhz"))
    wanted = column("vel_m") ** 2 if header["NORMSTD"] == "physical" else 10 ** (column("level_db") / 10)
    place = np.full(healpy.nside2npix(header["NSIDE"]), -1)
    place[pixels] = np.arange(len(pixels))
    for sign in (1, -1):
        azimuth = from_east(sign * column("azimuth_deg"), float(bearing))
        at = place[healpy.ang2pix(header["NSIDE"], np.radians(column("zenith_deg")), azimuth, header["ORDERING"] != "ring")]
        ours = np.where(at < 0, 0, hdus[0].data[0, 0, 0, frequency, at])
        if sign == 1:
            assert np.array_equal(hdus["LIMIT"].data[frequency, at][found], column("limit")[found])
            spread = 10 / np.log(10) * hdus["UNCERTAINTY"].data[frequency, at] / ours
            assert np.allclose(spread[found], column("uncertainty_db")[found], atol=1e-3)
        yield np.abs(ours / wanted - 1)[found].max()


with fits.open(sys.argv[1]) as opened:
    opened.verify("exception")
    primary = opened[0].header
    misses = [float(miss) for miss in {"efield": efield, "power": power}[primary["BTYPE"]](opened, sys.argv[2:])]
    cards = {key: str(value) if key == "HISTORY" else value for key, value in ((key, primary[key]) for key in primary)}
    types = [primary[f"CTYPE{n + 1}"] for n in range(primary["NAXIS"])]
    print(json.dumps(dict(cards, types=types, misses=misses[::2], mirrored=misses[1::2])))
