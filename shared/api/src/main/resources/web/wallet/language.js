import { speak } from '../common/language.js';
import portuguese from './pt-BR.json' with { type: 'json' };

speak({ 'pt-BR': portuguese });
