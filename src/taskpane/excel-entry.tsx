import { render } from "preact";
import * as workbook from "../excel/workbook";
import { App } from "./app";

/** Excel on the web may give no theme. The stylesheet then follows the system. */
function followOfficeTheme(): void {
  const background = /^#?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(
    Office.context.officeTheme?.bodyBackgroundColor ?? "",
  );
  if (!background) return;
  const lightness = background.slice(1).reduce((sum, channel) => sum + parseInt(channel, 16), 0) / 3;
  document.documentElement.dataset.theme = lightness < 128 ? "dark" : "light";
}

function start(): void {
  followOfficeTheme();
  render(<App workbook={workbook} />, document.getElementById("app") as HTMLElement);
}

// A plain browser is sent to the page that is made for it.
const withoutExcel = (): void => location.replace("index.html");

if (typeof Office === "undefined") withoutExcel();
else void Office.onReady(({ host }) => (host === Office.HostType.Excel ? start() : withoutExcel()));
