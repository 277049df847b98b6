"""Reading back the MP4 files that the tests record."""

import subprocess


def frames_and_width(path):
    probe = "ffprobe", "-show_entries", "stream=width,nb_frames", "-of", "csv=p=0", path
    width, frames = map(int, subprocess.check_output(probe, text=True).split(","))
    return frames, width
