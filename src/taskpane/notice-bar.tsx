import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { Message } from "./controls/basics";
import { IconButton } from "./controls/icon";
import type { Notice } from "./pane-context";

/** For good news that offers nothing to do. Anything else stays until it is dismissed. */
const NOTICE_MS = 6000;

export function NoticeBar({ notice, onClose }: { notice?: Notice; onClose(): void }): VNode {
  useEffect(() => {
    const timer = notice?.tone === "success" && !notice.action ? setTimeout(onClose, NOTICE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [notice]);
  const action = notice?.action;
  return (
    <div class="notice" role="alert">
      {notice && (
        <Message tone={notice.tone}>
          <span>{notice.text}</span>
          {action && (
            <button type="button" onClick={() => (action.run(), onClose())}>
              {action.label}
            </button>
          )}
          <IconButton icon="close" label="Dismiss" onClick={onClose} />
        </Message>
      )}
    </div>
  );
}
