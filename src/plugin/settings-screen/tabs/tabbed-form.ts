import { Tabs } from 'kintone-ui-component/lib/tabs/index.js';
import { TAB_NAMES } from '../../../messages/settings-screen/names.ts';
import { say } from '../../ui/language.ts';
import type { CheckedForm } from '../checks/fault-display.ts';
import type { Fault } from '../checks/validate.ts';
import type { Badge, SettingsTab, TabKey } from '../controls/layout.ts';
import { designTab } from '../design-document/design-tab.ts';
import type { Editing } from '../editing.ts';
import { handOverTab } from '../hand-over/hand-over-tab.ts';
import { initialValuesTab } from '../hand-over/initial-values-tab.ts';
import { reportsTab } from '../reports/reports-tab.ts';
import { generalTab } from './general-tab.ts';
import { makingTemplatesTab } from './making-templates-tab.ts';

const KEYS = Object.keys(TAB_NAMES) as TabKey[];

/** Names the tab and the button that are open. */
interface Place {
  readonly tab: TabKey;
  readonly buttonId?: string;
}

export interface TabbedForm extends CheckedForm {
  place(): Place;
}

export function tabbedForm(editing: Editing, at: Place = { tab: 'reports' }): TabbedForm {
  const pages: Record<TabKey, SettingsTab> = {
    reports: reportsTab(editing),
    template: makingTemplatesTab(editing),
    handOver: handOverTab(editing),
    initialValues: initialValuesTab(editing),
    design: designTab(editing),
    general: generalTab(editing),
  };
  // `content` is an element: a string there would be read as HTML.
  const tabs = new Tabs({
    items: KEYS.map((value) => ({
      value,
      label: say(TAB_NAMES[value]),
      content: pages[value].element,
    })),
    value: at.tab,
    borderVisible: false,
    className: 'sashikomi-tabs',
  });
  if (at.buttonId) pages[at.tab].openButton?.(at.buttonId);
  return {
    element: tabs,
    place() {
      const tab = tabs.value as TabKey;
      return { tab, buttonId: pages[tab].currentButton?.() };
    },
    open({ tab, button }) {
      tabs.value = tab;
      if (button) pages[tab].openButton?.(button.id);
    },
    mark(faults) {
      const headers = tabs.querySelectorAll('[role="tab"]');
      for (const [index, key] of KEYS.entries()) {
        const own = faults.filter(({ tab }) => tab === key);
        headers[index]?.setAttribute('data-mark', markOf(own) ?? '');
        pages[key].markButtons?.((id) => markOf(own.filter(({ button }) => button?.id === id)));
      }
    },
  };
}

function markOf(faults: readonly Fault[]): Badge | undefined {
  if (faults.length === 0) return undefined;
  return faults.every(({ isWarning }) => isWarning) ? 'warning' : 'fault';
}
