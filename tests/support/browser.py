"""The offline table in a real browser, at phone width."""

import re
import shutil
import subprocess
import sys
from contextlib import contextmanager, suppress

from playwright.sync_api import TimeoutError as PageTimeout
from playwright.sync_api import expect, sync_playwright

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
_LOOPBACK_ONLY = ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]


class Phone:
    def __init__(self, page):
        self.page = page
        self.messages = page.locator("#channel-message-list article")

    def be(self, person):
        picker = self.page.get_by_role("combobox", name="Viewing as")
        if picker.locator("option:checked").inner_text() != person:
            with self.page.expect_response(lambda response: response.request.method == "POST"):
                picker.select_option(label=person)
            self._settle()
        return self

    def type(self, command, **options):
        page = self.page
        page.get_by_role("textbox", name="Message", exact=True).fill(command)
        page.get_by_role("option").filter(has=page.get_by_text(command, exact=True)).click()
        for name, text in options.items():
            field = page.get_by_role("combobox", name=re.compile(f"^{name}(,|$)")).or_(
                page.get_by_role("textbox", name=re.compile(f"^{name}(,|$)"))
            )
            self._reveal(name, field)
            field.fill(text)
            field.press("Tab")
        self._settle()
        page.get_by_role("button", name="Send").click()
        return self

    def _settle(self):
        self.page.wait_for_function("() => window.simcordPreview.ready")

    def _reveal(self, name, field):
        """Add an optional field. Late suggestions for the one before can close its list, which is then reopened."""
        for _ in range(10):
            self._settle()
            if field.count():
                return
            with suppress(PageTimeout):
                self.page.get_by_role("button", name=re.compile(r"^\+\d+ (more|option)")).click()
                self.page.get_by_role("option", name=re.compile(f"^{name} ")).click(timeout=3000)

    def tap(self, label):
        self.messages.get_by_role("button", name=label).last.click()
        return self

    def pick(self, menu, entry):
        self.messages.get_by_role("combobox", name=menu).last.click()
        self.page.get_by_role("option", name=entry).last.click()
        return self

    def submit(self, **typed):
        form = self.page.get_by_role("dialog")
        for label, text in typed.items():
            form.get_by_role("textbox", name=label).first.fill(text)
        form.get_by_role("button", name="Submit").click()
        return self

    def sees(self, text):
        expect(self.messages.filter(has_text=text).last).to_be_visible(timeout=20_000)
        return self


@contextmanager
def offline_table(folder, *arguments, height=844):
    command = [sys.executable, "-m", "bot", "demo", "--no-browser", *arguments]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as demo, sync_playwright() as driver:
        try:
            address = re.search(r"http://127\.0\.0\.1\S+", demo.stdout.readline())[0]
            browser = driver.chromium.launch(executable_path=CHROMIUM, args=_LOOPBACK_ONLY)
            page = browser.new_page(viewport={"width": 390, "height": height}, device_scale_factor=2)
            page.goto(address)
            yield Phone(page)
        finally:
            demo.terminate()
    assert demo.returncode == 0
