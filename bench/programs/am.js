import am from 'am';

am(() => console.log('hello'));
