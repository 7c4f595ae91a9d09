import { notSimulated } from '../core/halt';
import type { Locale } from './locale';

export interface MoneyCustoms {
  readonly currencySymbol: string;
  readonly currencyPattern: string;
  readonly percentPattern: string;
}

const SYMBOL_FIRST = { currencyPattern: '¤#,##0.00', percentPattern: '#,##0%' };
const EURO = { currencySymbol: '€', currencyPattern: '#,##0.00\u00a0¤', percentPattern: '#,##0\u00a0%' };

const CUSTOMS: Record<string, MoneyCustoms> = {
  en: { ...SYMBOL_FIRST, currencySymbol: '¤' },
  en_US: { ...SYMBOL_FIRST, currencySymbol: '$' },
  en_CA: { ...SYMBOL_FIRST, currencySymbol: '$' },
  en_GB: { ...SYMBOL_FIRST, currencySymbol: '£' },
  de_DE: EURO,
  fr_FR: EURO,
  it_IT: { ...EURO, percentPattern: '#,##0%' },
};

export function customsOf(locale: Locale): MoneyCustoms {
  const name = locale.toString();
  return Object.hasOwn(CUSTOMS, name)
    ? CUSTOMS[name]
    : notSimulated(`Writing money and percentages for the locale "${locale}"`);
}
