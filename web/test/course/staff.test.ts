import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { describeInBrowser } from "../harness/browser.ts";
import { expectUsable, press, says } from "../practice/reading.ts";
import { choosePassword, classroom, createAccount, hoursFromNow, PASSWORD, signIn } from "./classroom.ts";

describeInBrowser("the staff's pages", (site) => {
  test("an instructor collects a forgotten draft, which an assistant can see but not collect", async () => {
    const course = await classroom(site);
    const settings = { title: "Forgotten", opensAt: hoursFromNow(-1) };
    const path = await course.assign(settings);
    const { page: student, login } = await course.enter("student", path);
    await student.getByLabel("Answer to question 1").fill("C D E");
    await says(student, "Saving the draft…");
    await says(student, "Draft saved.");
    // A deadline is cut to whole seconds, so one of now could fall before the draft.
    await course.call("PUT", path, { ...settings, dueAt: hoursFromNow(1 / 3600) });
    await expect.poll(async () => (await course.call("GET", path)).state).toBe("closed");

    const { page: instructor } = await course.enter("instructor", path);
    await press(instructor, "Collect drafts");
    await press(instructor.getByRole("dialog"), "Collect drafts");
    await says(instructor, "1 draft handed in.");

    const { page: assistant } = await course.enter("assistant", path);
    await says(assistant.getByRole("row", { name: login }), /\b10\b/);
    expect(await assistant.getByRole("button", { name: "Collect drafts" }).count()).toBe(0);
    await expectUsable(assistant);
  });

  test("a student who joined under a login of their own is merged with their place on the roster", async () => {
    const course = await classroom(site);
    const [listed, chosen] = ["listed", "chosen"].map((word) => `${word}-${randomUUID().slice(0, 8)}`);
    await course.call("POST", `${course.path}/members`, { login: listed, name: "Test student", role: "student" });
    const { page } = await course.enter("instructor", `${course.path}/people`);
    await press(page, "Make a join link");
    const student = await site.open(await page.getByRole("textbox", { name: "Join link" }).inputValue());
    await createAccount(student, { name: "Test student", login: chosen });

    await page.reload();
    await press(page.getByRole("row", { name: chosen }), "Manage");
    await page.getByLabel("Login").fill(listed);
    await page.getByLabel("Confirmed").check();
    await press(page, "Save");
    await expect.poll(() => page.getByRole("row", { name: "Test student" }).count()).toBe(1);
    await says(page.getByRole("row", { name: listed }), /Joined Manage/);
  });

  test("a changed password signs in until an administrator disables the account", async () => {
    const course = await classroom(site);
    const { page, login } = await course.enter("student", "/account");
    await page.getByLabel("Present password").fill(PASSWORD);
    await choosePassword(page, "a different long password");
    await press(page, "Change the password");
    await says(page, "Changed.");
    await press(page, "Sign out");
    await signIn(page, login, "a different long password");
    await says(page, "Your courses");

    const admin = await course.enter("instructor", "/");
    const { accounts } = await course.call("GET", `/accounts?q=${admin.login}`);
    await course.call("PATCH", `/accounts/${accounts[0].id}`, { admin: true });
    await admin.page.reload();
    await admin.page.getByRole("link", { name: "Accounts" }).click();
    await admin.page.getByRole("searchbox").fill(login);
    await press(admin.page.getByRole("row", { name: login }), "Manage");
    await admin.page.getByLabel("Disabled").check();
    await press(admin.page, "Save");
    await says(admin.page.getByRole("row", { name: login }), "Disabled");
    await expectUsable(admin.page);

    await page.reload();
    await signIn(page, login, "a different long password");
    await says(page.getByRole("alert"), /password|disabled/);
  });
});
