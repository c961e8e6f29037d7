"""A server that is killed while it stores an upload leaves no part of it, and no worker."""

import os
import re
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from pathlib import Path
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

import psutil
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart

from tests.operations.processes import is_alive, until
from tests.readers import fixtures

ROOT = Path(__file__).resolve().parents[2]
TABLES = ("revision", "storey", "sourcefile", "revisionfile", "run", "submission")
# The real server, which stands still once it has written the revision, its files and a run.
PAUSING = """
import sys, threading
from django.core.management import execute_from_command_line
from django.db.models.signals import post_save

def pause(sender, **kwargs):
    if sender.__name__ == "Run":
        print("half stored", flush=True)
        threading.Event().wait()

post_save.connect(pause)
execute_from_command_line(sys.argv)
"""


@contextmanager
def serving(data, *program):
    env = {**os.environ, "TALLCHECK_DATA": str(data), "DJANGO_SETTINGS_MODULE": "config.settings"}
    command = [sys.executable, "-u", "-X", "utf8", *program, "serve", "--port", "0"]
    with subprocess.Popen(command, cwd=ROOT, env=env, stdout=subprocess.PIPE) as process:
        try:
            yield process
        finally:
            process.kill()


def printed(process, pattern):
    return next(m for line in process.stdout if (m := re.search(pattern, line.decode())))


def rows(data):
    with closing(sqlite3.connect(data / "tallcheck.sqlite3")) as db:
        assert db.execute("PRAGMA integrity_check").fetchone() == ("ok",)
        return {t: db.execute(f"SELECT count(*) FROM projects_{t}").fetchone()[0] for t in TABLES}


def test_a_killed_import_leaves_nothing_and_can_be_sent_again(tmp_path):
    data, folder = tmp_path / "data", tmp_path / "model"
    fixtures.write(fixtures.yjk(), folder)
    browser = build_opener(ProxyHandler({}), HTTPCookieProcessor())

    def post(url, **fields):
        token = re.search(r'token" value="(\w+)"', browser.open(url).read().decode())[1]
        body = encode_multipart(BOUNDARY, {"csrfmiddlewaretoken": token, **fields})
        return browser.open(Request(url, body, {"Content-Type": MULTIPART_CONTENT})).read()

    def upload(site):
        files = [SimpleUploadedFile(path.name, path.read_bytes()) for path in folder.iterdir()]
        return post(f"{site}/projects/1/upload/", files=files, action="confirm", once="1")

    with ThreadPoolExecutor() as pool, serving(data, "-c", PAUSING) as server:
        link = printed(server, r"(http://[\d.:]+)/\S*setup/\w+/")
        post(link[0], username="wang", password1="core-wall-54", password2="core-wall-54")
        post(f"{link[1]}/projects/new/", name="Harbour")
        sending = pool.submit(upload, link[1])
        sending.add_done_callback(lambda _: server.kill())  # it should not end, but must not hang
        printed(server, "half stored")
        workers = psutil.Process(server.pid).children()
    assert len(workers) >= 2
    until(lambda: not any(map(is_alive, workers)))
    assert isinstance(sending.exception(), OSError)
    assert rows(data) == dict.fromkeys(TABLES, 0)

    with serving(data, "manage.py") as server:
        assert b"/revisions/1/" in upload(printed(server, r"http://127[\d.:]+")[0])
        until(lambda: not (data / "tallcheck.sqlite3-wal").exists())  # idle, it keeps one file
    assert all(rows(data).values())
