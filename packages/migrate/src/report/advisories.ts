// The published flaws of the originals that dashlet does not have. The table is small and works offline, and is no
// substitute for an audit. A range holds the releases in which the flaw can be reproduced, so it may be
// narrower than the published one.
import { satisfies } from 'semver';
import type { Release } from '../lockfiles/lockfile.js';

export interface Advisory {
  id: string;
  summary: string;
}

export const ADVISORIES: readonly (Advisory & { affects: Readonly<Record<string, string>> })[] = [
  {
    id: 'CVE-2018-3721',
    summary: 'Merging can add to Object.prototype, through __proto__.',
    affects: {
      lodash: '3.10.1 - 4.17.4',
      'lodash-es': '4.0.0 - 4.17.4',
      'lodash.defaultsdeep': '4.5.0 - 4.6.0',
      'lodash.merge': '4.0.0 - 4.6.0',
      'lodash.mergewith': '4.0.0 - 4.6.0',
    },
  },
  {
    id: 'CVE-2018-16487',
    summary: 'Merging can add to Object.prototype, through constructor.',
    affects: {
      lodash: '4.0.0 - 4.17.10',
      'lodash-es': '4.0.0 - 4.17.10',
      'lodash.defaultsdeep': '4.5.0 - 4.6.0',
      'lodash.merge': '4.0.0 - 4.6.1',
      'lodash.mergewith': '4.0.0 - 4.6.1',
    },
  },
  {
    id: 'CVE-2019-10744',
    summary: 'defaultsDeep can add to Object.prototype.',
    affects: {
      lodash: '3.10.1 - 4.17.11',
      'lodash-es': '4.0.0 - 4.17.11',
      'lodash.defaultsdeep': '4.5.0 - 4.6.0',
    },
  },
  {
    id: 'CVE-2021-23337',
    summary: 'template runs code from its "variable" option.',
    affects: {
      lodash: '3.10.1 - 4.17.20',
      'lodash-es': '4.0.0 - 4.17.20',
      'lodash.template': '4.0.0 - 4.5.0',
    },
  },
  {
    id: 'CVE-2021-23358',
    summary: 'template runs code from its "variable" setting.',
    affects: { underscore: '1.7.0 - 1.12.0' },
  },
  {
    id: 'CVE-2025-13465',
    summary: 'A path to remove can delete from Object.prototype.',
    affects: { lodash: '4.0.0 - 4.17.21', 'lodash-es': '4.0.0 - 4.17.21', 'lodash.unset': '4.0.0 - 4.5.2' },
  },
  {
    id: 'CVE-2026-2950',
    summary: 'A path to remove can delete from Object.prototype, with its keys wrapped in arrays.',
    affects: { lodash: '4.0.0 - 4.17.23', 'lodash-es': '4.0.0 - 4.17.23', 'lodash.unset': '4.0.0 - 4.5.2' },
  },
  {
    id: 'CVE-2026-4800',
    summary: 'template runs code from the keys of its "imports" option.',
    affects: {
      lodash: '3.10.1 - 4.17.23',
      'lodash-es': '4.0.0 - 4.17.23',
      'lodash.template': '4.0.0 - 4.5.0',
    },
  },
];

export function advisoriesOf({ name, version }: Release): Advisory[] {
  return ADVISORIES.filter(
    ({ affects }) => Object.hasOwn(affects, name) && satisfies(version, affects[name]),
  ).map(({ id, summary }) => ({ id, summary }));
}
