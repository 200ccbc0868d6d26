import type { VNode } from "preact";
import release from "../../generated/release.json";
import { Card, CopyButton } from "../controls/basics";
import { useLoaded } from "../controls/use-loaded";
import { usePane } from "../pane-context";

const BROWSER = { Host: "Web browser, without Excel", Platform: navigator.platform };

export function AboutView(): VNode {
  const { workbook } = usePane();
  const host = useLoaded("host", async () => (await workbook?.hostDetails()) ?? BROWSER);
  const details = Object.entries({
    Version: release.version,
    ...host,
    Address: location.origin + location.pathname,
    Browser: navigator.userAgent,
  });
  return (
    <div class="single">
      <div class="lead">
        <h1>About HC</h1>
        <p>
          Pressure loss in pipe components, for a liquid in steady flow. HC calculates on this device, and sends no
          workbook data anywhere.
        </p>
        <p>
          <a href="help/index.html" target="_blank" rel="noreferrer">
            Reference for every function
          </a>
        </p>
      </div>
      <Card title="For a support request">
        <dl class="details">
          {details.map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        <CopyButton text={() => details.map(([name, value]) => `${name}: ${value}`).join("\n")}>
          Copy details
        </CopyButton>
      </Card>
    </div>
  );
}
